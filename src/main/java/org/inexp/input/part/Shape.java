package org.inexp.input.part;

/** The size of the matrix that the variables form. */
public record Shape(int rows, int columns) {}
