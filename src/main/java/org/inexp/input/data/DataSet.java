package org.inexp.input.data;

import java.util.Optional;

/** A matrix A, and the vector b with one entry for each of its rows if there is one. */
public record DataSet(Matrix a, Optional<double[]> b) {}
