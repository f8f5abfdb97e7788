package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scr.api.Key;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Detection;
import scr.api.model.Detections;
import scr.api.model.Input;
import scr.api.model.JointFactor;
import scr.api.model.Life;
import scr.api.model.Observation;
import scr.api.model.Survey;
import scr.api.model.Visits;
import scr.core.Scr;

/** What core and the bundled plugins promise to every survey, whoever wrote it. */
class SurveySupportTest {
    private static final Table DETECTORS = Table.builder("detectors", "detector", "x", "y")
            .row("a", 0, 0)
            .row("b", 1, 0)
            .build();
    private static final Table CAPTURES = Table.builder("captures", "individual", "detector", "occasion")
            .row("i", "a", 1)
            .row("i", "a", 2)
            .build();
    private static final Map<String, Table> TABLES = Map.of("detectors", DETECTORS, "captures", CAPTURES);
    private static final String MODEL = """
habitat.bounds = [-2, -2, 3, 2]
population.augment = 5
survey.traps = { type = "%s", detectors = "detectors", captures = "captures", occasions = 2 }
""";

    /**
     * Hands the detection service its own implementation of {@link Visits}, and notes the hazard of an animal at (0,
     * 0).
     */
    private record OwnDesign(String name, String summary, List<Double> hazards) implements Survey {
        @Override
        public List<Key> keys() {
            return List.of(Key.file("detectors", ""), Key.number("occasions", ""));
        }

        @Override
        public Observation create(Context context) {
            Detections detections = context.service(Detections.class);
            Visits read = detections.visits(context, "effort");
            Visits own = (Visits) Proxy.newProxyInstance(
                    Visits.class.getClassLoader(),
                    new Class<?>[] {Visits.class},
                    (proxy, method, args) -> method.invoke(read, args));
            Detection detection = detections.detection(context, own, false);
            context.onStart(() -> {
                Life.Draft probe = context.lives().probe();
                probe.setSpan(0, 0, 0);
                probe.setCentre(0, 0, 0);
                hazards.add(detection.hazard(probe, 0));
            });
            return new Uninformative();
        }
    }

    private static final class Uninformative implements Observation, JointFactor {
        @Override
        public List<Input> inputs() {
            return List.of();
        }

        @Override
        public double logDensity() {
            return 0;
        }
    }

    @Test
    void anyImplementationOfVisitsHasADetection() {
        List<Double> hazards = new ArrayList<>();
        try (Scr scr = Scr.create(new OwnDesign("own", "For tests.", hazards))) {
            scr.check(MODEL.formatted("proximity") + """
survey.own = { type = "own", detectors = "detectors", occasions = 3 }
priors = { p0 = "fixed(0.5)", sigma = "fixed(1)" }
""", TABLES);
        }
        assertThat(hazards.get(0)).isCloseTo(-3 * (Math.log(0.5) + Math.log(1 - 0.5 * Math.exp(-0.5))), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"proximity", "multi-catch"})
    void everyKindOfTrapWarnsOfNoSpatialRecapture(String type) {
        try (Scr scr = Scr.create()) {
            assertThat(scr.check(MODEL.formatted(type), TABLES).warnings())
                    .anyMatch(text -> text.contains("no spatial recaptures"));
        }
    }
}
