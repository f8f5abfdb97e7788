package scr.core.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/** Hands out a model's unknowns to samplers, and sees that none is left. */
final class UnknownsAllocator implements Unknowns {
    private final Chain chain;
    private final Optional<String> requested;
    private final Deque<Sampler> waiting = new ArrayDeque<>();
    private final Set<Parameter> open;
    private final int all;
    private final List<Supplier<String>> explanations;
    private boolean livesOpen = true;

    UnknownsAllocator(
            Chain chain, List<Sampler> samplers, Optional<String> requested, List<Supplier<String>> explanations) {
        this.explanations = explanations;
        this.chain = chain;
        this.requested = requested;
        open = new LinkedHashSet<>(chain.parameters());
        all = open.size();
        samplers.stream()
                .sorted(Comparator.comparingInt(Sampler::priority).reversed().thenComparing(Sampler::name))
                .forEach(waiting::add);
    }

    /** Returns the updates of a sweep: those of the general samplers first, so that lives move before parameters. */
    @Override
    public List<Update> claimRest() {
        List<Update> updates = new ArrayList<>();
        while (!waiting.isEmpty()) {
            updates.addAll(0, waiting.remove().create(chain, this));
        }
        if (livesOpen || !open.isEmpty()) {
            String left = livesOpen
                    ? "the animals' lives"
                    : open.stream().limit(5).map(Parameter::name).collect(Collectors.joining(", "));
            throw InputException.at(
                    Location.of("the model file"),
                    "No sampler updates " + left + ".",
                    "Install a plugin with a sampler for them; 'scr plugins' lists those that are active.");
        }
        return updates;
    }

    @Override
    public List<Parameter> parameters() {
        return List.copyOf(open);
    }

    @Override
    public void claim(List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            if (!open.remove(parameter)) {
                throw new IllegalArgumentException(parameter.name() + " is fixed, or another sampler has claimed it");
            }
        }
    }

    @Override
    public boolean claimLives() {
        return !chain.population().isUnbounded() && claimLivesOfAnyNumber();
    }

    @Override
    public boolean claimLivesOfAnyNumber() {
        boolean claimed = livesOpen;
        livesOpen = false;
        return claimed;
    }

    @Override
    public Optional<String> requested() {
        return requested;
    }

    @Override
    public boolean isUntouched() {
        return livesOpen && open.size() == all;
    }

    @Override
    public void explain(Supplier<String> sentence) {
        explanations.add(sentence);
    }
}
