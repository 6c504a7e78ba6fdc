package org.inexp.core.internal.check;

/**
 * One way in which a problem breaks its contract.
 *
 * @param function the name of the function at fault, as a plugin spells it
 * @param message what is wrong and what to do, in plain words
 * @param counterexample numbers that show it; empty if the fault needs none
 */
public record Fault(String function, String message, String counterexample) {}
