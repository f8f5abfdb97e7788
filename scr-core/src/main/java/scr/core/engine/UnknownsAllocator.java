package scr.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
    private final Set<Parameter> open = new LinkedHashSet<>();
    private final boolean unbounded;
    private boolean livesOpen = true;

    private UnknownsAllocator(Model model) {
        unbounded = model.lives().isUnbounded();
        model.variables().stream().filter(variable -> !variable.isFixed()).forEach(open::add);
    }

    /** Returns the updates of a sweep: those of the general samplers first, so that lives move before parameters. */
    static List<Update> updates(Model model, Chain chain, List<Sampler> samplers) {
        UnknownsAllocator claims = new UnknownsAllocator(model);
        List<Update> updates = new ArrayList<>();
        samplers.stream()
                .sorted(Comparator.comparingInt(Sampler::priority).reversed().thenComparing(Sampler::name))
                .forEach(sampler -> updates.addAll(0, sampler.create(chain, claims)));
        if (claims.livesOpen || !claims.open.isEmpty()) {
            String left = claims.livesOpen
                    ? "the animals' lives"
                    : claims.open.stream().limit(5).map(Parameter::name).collect(Collectors.joining(", "));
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
        return !unbounded && claimLivesOfAnyNumber();
    }

    @Override
    public boolean claimLivesOfAnyNumber() {
        boolean claimed = livesOpen;
        livesOpen = false;
        return claimed;
    }
}
