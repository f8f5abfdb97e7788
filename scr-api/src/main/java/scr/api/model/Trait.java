package scr.api.model;

import java.util.random.RandomGenerator;

/** An attribute of every individual, such as sex. Its factor is the population distribution. */
public interface Trait extends LifeFactor {
    /** Returns a seen animal's value, or NaN if it is unknown. */
    double known(Animal animal);

    /** Draws a value from the population distribution. */
    double draw(Life life, RandomGenerator random);

    @Override
    default Role role() {
        return Role.TRAIT;
    }
}
