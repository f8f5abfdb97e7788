package scr.plugin.robustdesign;

import java.util.List;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Individuals;
import scr.api.model.Population;
import scr.api.model.Populations;

/** The population type that follows marked animals only, each from its first capture. */
final class FirstCapture implements Population.Type {
    @Override
    public String name() {
        return "first-capture";
    }

    @Override
    public String summary() {
        return "Only captured animals, each from the session of its first capture: survival and dispersal, "
                + "but no abundance or recruitment.";
    }

    @Override
    public List<Key> keys() {
        Key condition = new Key(
                "condition",
                Key.Kind.FLAG,
                "Whether the first session's likelihood is divided by the probability of a capture (default true).");
        return Stream.of(List.of(condition), Populations.KEYS, Individuals.KEYS)
                .flatMap(List::stream)
                .filter(key -> !key.name().equals("area"))
                .toList();
    }

    @Override
    public List<String> citations() {
        return List.of(RobustDesignPlugin.ERGON_GARDNER);
    }

    @Override
    public Population create(Context context) {
        return new MarkedPopulation(context);
    }
}
