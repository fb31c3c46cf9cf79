package org.august.core.data;

/**
 * A column that a run reads.
 *
 * @param name its name in its table
 * @param position its position in its table, from 0
 * @param role what the run uses it for
 * @param scale what its cells stand for
 */
public record Column(String name, int position, Role role, Scale scale) {}
