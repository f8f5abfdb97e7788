package scr.core.compose;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.Key;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.Table;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.CovariateSource;
import scr.api.model.Effect;
import scr.api.model.Input;
import scr.api.model.Movement;
import scr.api.model.Observation;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Population;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Service;
import scr.api.model.Survey;
import scr.api.model.Term;
import scr.api.model.Visit;
import scr.core.plugins.Registry;
import scr.core.spec.TomlReader;

/** The least extensions that compose: no animals, and a survey that is nothing but a predictor. */
final class Toys {
    static final List<Visit> VISITS = List.of(visit(0, 0, "a"), visit(1, 1, "a"), visit(2, 1, "b"), visit(3, 2, "b"));
    static final String BASE =
            "habitat.grid = 'habitat'\npopulation.sessions = 'sessions'\n[survey.s]\ntype = 'toy'\ndetectors = 'detectors'\n";

    final Map<String, Table> tables = new HashMap<>(Map.of(
            "habitat", table("x y cover zone", "0 0 10 north", "1 0 20 south", "0 1 30 south", "1 1 40 north"),
            "sessions", table("session time snow", "2012 3 5", "2010 0 1", "2011 1 3"),
            "detectors", table("detector x y", "a 0 0", "b 1 0"),
            "captures", table("individual detector session", "i a s10", "i b s10", "j b s2")));
    final List<String> events = new ArrayList<>();
    final List<Extension> more = new ArrayList<>();
    Predictor predictor;
    Consumer<Context> inSurvey = context -> {};

    private static Visit visit(int index, int session, String detector) {
        return new Visit("s", index, session, 0, detector, 0, 0, 1);
    }

    static Table table(String header, String... rows) {
        Table.Builder table = Table.builder("table.csv", header.split(" "));
        Arrays.stream(rows).forEach(row -> table.row((Object[]) row.split(" ")));
        return table.build();
    }

    Composer composer(String toml, boolean simulating) {
        Registry registry = Registry.load(
                List.of(),
                Stream.concat(Stream.of(new Nobody(), new ToySurvey(), new Shift(), new Counter()), more.stream())
                        .toList());
        DataFiles files = new DataFiles(List.of(), name -> Path.of("absent", name), tables);
        Document file = TomlReader.parse(toml, "m");
        return simulating ? Composer.simulating(file, registry, files) : Composer.fitting(file, registry, files);
    }

    Composition compose(String scope, String formula) {
        return composer(BASE + "scope = '" + scope + "'\np = '" + formula + "'", false)
                .compose();
    }

    private abstract static class Named implements Extension {
        @Override
        public String name() {
            return "toy";
        }

        @Override
        public String summary() {
            return "For tests.";
        }
    }

    private final class Nobody extends Named implements Population.Type {
        @Override
        public boolean isDefault() {
            return true;
        }

        @Override
        public Population create(Context context) {
            context.quantity("N", "abundance", true, () -> 0);
            events.add("population");
            Movement still = stub(Movement.class, Map.of("startsAtEntry", false));
            return stub(
                    Population.class,
                    Map.of(
                            "movement",
                            still,
                            "recruitment",
                            Optional.empty(),
                            "separatesSessions",
                            false,
                            "isUnbounded",
                            false));
        }
    }

    private static <T> T stub(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> answers.get(method.getName())));
    }

    private final class ToySurvey extends Named implements Survey {
        @Override
        public List<Key> keys() {
            return List.of(
                    Key.file("detectors", ""), Key.file("captures", ""), Key.text("scope", ""), Key.formula("p", ""));
        }

        @Override
        public Observation create(Context context) {
            events.add("survey");
            Scope.Kind kind = Scope.Kind.valueOf(context.settings().text("scope", "ANIMALS"));
            Scope scope = kind == Scope.Kind.VISITS
                    ? new Scope(kind, VISITS, List.of(new Sites()))
                    : new Scope(kind, List.of(), List.of());
            predictor = context.predictor(Rate.probability("p", "a probability", 0.5), scope);
            context.simulates("captures", simulation -> table("individual"));
            inSurvey.accept(context);
            return List::of;
        }
    }

    /** Offers the factor site, and a second covariate named snow. */
    private static final class Sites implements CovariateSource {
        @Override
        public List<String> names() {
            return List.of("site", "snow");
        }

        @Override
        public Optional<Covariate> find(String name) {
            return names().contains(name) ? Optional.of(new Site(name)) : Optional.empty();
        }
    }

    private record Site(String name) implements Covariate {
        @Override
        public Set<Axis> axes() {
            return Set.of(Axis.DETECTOR);
        }

        @Override
        public List<String> levels() {
            return List.of("a", "b");
        }

        @Override
        public double value(Point point) {
            return levels().indexOf(point.visit().detector());
        }
    }

    /** An effect of size x level, which replaces the intercept if asked. */
    private static final class Shift extends Named implements Term {
        @Override
        public List<Key> keys() {
            return List.of(Key.text("by", ""), new Key("alone", Key.Kind.FLAG, ""));
        }

        @Override
        public Covariate create(Context context, Host host) {
            Parameter size = context.parameter(Rate.real(host.rate().name() + ".toy.size", "", 0, 1));
            return new Shifted(
                    "toy",
                    host.factor(context.settings().text("by")),
                    size,
                    context.settings().flag("alone", false));
        }
    }

    private record Shifted(String name, Covariate groups, Parameter size, boolean replacesIntercept) implements Effect {
        @Override
        public double coefficient(int level) {
            return level * size.value();
        }

        @Override
        public List<Input> inputs() {
            return List.of(size);
        }
    }

    private static final class Counter extends Named implements Service<StringBuilder> {
        @Override
        public Class<StringBuilder> type() {
            return StringBuilder.class;
        }

        @Override
        public StringBuilder create(Context context) {
            return new StringBuilder(context.modelFile().table("counter").text("start", "0"));
        }
    }
}
