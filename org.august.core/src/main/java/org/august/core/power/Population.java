package org.august.core.power;

import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.Sample;

/** The distribution from which one sample of a planned study will come. Immutable and thread-safe. */
public final class Population {
    private final String name;
    private final DoubleUnaryOperator cdf;
    private final OptionalLong pilotSize;

    private Population(String name, DoubleUnaryOperator cdf, OptionalLong pilotSize) {
        this.name = Objects.requireNonNull(name, "name");
        this.cdf = cdf;
        this.pilotSize = pilotSize;
    }

    /**
     * A member of a named family.
     *
     * @param parameters in the order of {@link Family#parameters()}
     * @throws InvalidInputException if there are too few or too many parameters, or one is out of range
     */
    public static Population of(Family family, double... parameters) {
        return new Population(
                Notation.format(family, parameters), FamilyCdf.of(family, parameters), OptionalLong.empty());
    }

    /**
     * A member of a named family, written as {@link Family#usage()} shows: {@code normal(0.35, 1)}.
     *
     * @throws InvalidInputException if the text is anything else
     */
    public static Population parse(String text) {
        return Notation.parse(text);
    }

    /**
     * The population in which each value has the share that it has in the pilot sample. Samples from it are tied as
     * the pilot is.
     *
     * @throws InvalidInputException if the pilot is too small to be tested itself
     */
    public static Population ofPilot(String name, Sample pilot) {
        long size = pilot.size();
        if (size < Depth.minimumSize(1)) {
            throw new InvalidInputException("The pilot sample \"" + name + "\" has " + size
                    + (size == 1 ? " value" : " values") + ", and needs at least " + Depth.minimumSize(1)
                    + ". Supply more pilot data, or describe the populations by named distributions.");
        }
        return new Population(name, x -> pilot.countAtMost(x) / (double) size, OptionalLong.of(size));
    }

    /** The pilot sample's name, or the family with its parameters. */
    public String name() {
        return name;
    }

    double shareAtMost(double value) {
        return cdf.applyAsDouble(value);
    }

    OptionalLong pilotSize() {
        return pilotSize;
    }

    @Override
    public String toString() {
        return name;
    }
}
