package scr.core.engine;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import scr.api.data.Habitat;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Link;
import scr.api.model.Movement;
import scr.api.model.Population;
import scr.api.model.Role;
import scr.api.model.Sessions;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/**
 * Two animals over three sessions, both alive throughout at x = 0, 1, 2 and y = 0. A live animal's record has the term
 * -(x - mu)^2 / 2, and each step survived has the term log phi.
 */
final class ToyModel {
    static final Prior STANDARD_NORMAL = new Prior() {
        @Override
        public double logDensity(double linked) {
            return -linked * linked / 2;
        }

        @Override
        public double draw(RandomGenerator random) {
            return random.nextGaussian();
        }
    };

    static final Sessions SESSIONS =
            stub(Sessions.class, Map.of("count", args -> 3, "label", args -> "year " + args[0]));

    final Variable mu = Variable.free("mu", "", Link.IDENTITY, 0, 1, STANDARD_NORMAL);
    final Variable phi = Variable.free("phi", "", Link.LOGIT, 0, 1, STANDARD_NORMAL);
    final Counted records = new Counted(Role.RECORD, mu, (life, t) -> -Math.pow(life.x(t) - mu.value(), 2) / 2);
    final Counted survival =
            new Counted(Role.SURVIVAL, phi, (life, t) -> Math.log(life.isAlive(t + 1) ? phi.value() : 1 - phi.value()));
    final Model model = new Model(
            stub(Habitat.class, Map.of("cells", args -> 1, "cellAt", args -> 0, "nearestCell", args -> 0)), SESSIONS);

    /** A factor that counts how often it is asked. */
    static final class Counted implements LifeFactor {
        private final Role role;
        private final Input input;
        private final ToDoubleBiFunction<Life, Integer> term;
        int calls;

        Counted(Role role, Input input, ToDoubleBiFunction<Life, Integer> term) {
            this.role = role;
            this.input = input;
            this.term = term;
        }

        @Override
        public Role role() {
            return role;
        }

        @Override
        public List<Input> inputs() {
            return List.of(input);
        }

        @Override
        public double logDensity(Life life, int t) {
            calls++;
            return term.applyAsDouble(life, t);
        }
    }

    /** Completes the model with these parameters, and sets the lives. */
    Model with(Variable... variables) {
        Stream.of(variables).forEach(model::add);
        model.add(records);
        model.add(survival);
        Movement movement = stub(Movement.class, Map.of("startsAtEntry", args -> true));
        model.setPopulation(stub(
                Population.class,
                Map.of(
                        "movement",
                        args -> movement,
                        "recruitment",
                        args -> Optional.empty(),
                        "survival",
                        args -> Optional.empty(),
                        "separatesSessions",
                        args -> false,
                        "isUnbounded",
                        args -> false,
                        "enrol",
                        args -> {
                            ((Population.Roster) args[0]).addUnseen(2, 0, 2);
                            return null;
                        })));
        model.enrol();
        for (LifeState life : model.lives().states()) {
            life.setSpan(0, 2, 0);
            for (int t = 0; t < 3; t++) {
                life.setCentre(t, t, 0);
            }
        }
        return model;
    }

    Posterior posterior() {
        Posterior posterior = new Posterior(with(mu, phi), new SplittableRandom(1));
        posterior.refresh();
        return posterior;
    }

    /** Returns a sampler that claims what it is told to, and whose one update notes its name. */
    static Sampler sampler(String name, int priority, Consumer<Unknowns> claims, List<String> runs) {
        return stub(Sampler.class, Map.of("name", args -> name, "priority", args -> priority, "create", args -> {
            claims.accept((Unknowns) args[1]);
            return List.<Update>of(adapting -> runs.add(name));
        }));
    }

    static MarkovChain chain(Model model) {
        Consumer<Unknowns> all = unknowns -> {
            unknowns.claimLives();
            unknowns.claim(unknowns.parameters());
        };
        return new MarkovChain(model, List.of(sampler("idle", 0, all, new ArrayList<>())), 1);
    }

    static <T> T stub(Class<T> type, Map<String, Function<Object[], Object>> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) -> answers.get(method.getName()).apply(args)));
    }
}
