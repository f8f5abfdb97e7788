package scr.core.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.model.Kernels;
import scr.api.model.Sessions;

class ComposerTest {
    private static final String BARE = "[survey.s]\ntype = 'toy'\ndetectors = 'detectors'\ncaptures = 'captures'\n";
    private final Toys toys = new Toys();

    @Test
    void sessionsComeFromTheirTableInTimeOrder() {
        Sessions sessions = toys.composer(Toys.BASE, false).compose().model().sessions();
        assertThat(List.of(sessions.label(0), sessions.label(2), sessions.interval(1)))
                .containsExactly("2010", "2012", 2.0);
        assertThatThrownBy(() -> sessions.of(Toys.table("session", "2011", "2013")))
                .hasMessageContainingAll("table.csv:3", "2013");
    }

    @Test
    void otherwiseFromTheSurveysInNaturalOrderWithNumbersAsTimes() {
        Sessions named = toys.composer(BARE, false).compose().model().sessions();
        assertThat(List.of(named.label(0), named.label(1), named.interval(0))).containsExactly("s2", "s10", 1.0);
        toys.tables.put("captures", Toys.table("individual detector session", "i a 2014", "i b 2011"));
        assertThat(toys.composer(BARE, false).compose().model().sessions().interval(0))
                .isEqualTo(3);
    }

    @Test
    void theAutomaticBufferFollowsTheCapturesUntilAReviewRevisesIt() {
        Composer composer = toys.composer(BARE, false);
        // One animal at two detectors 1 apart has a spread of 0.5.
        assertThat(composer.compose().automatic()).containsEntry("habitat.buffer", 2.5);
        assertThat(composer.compose().model().habitat())
                .isSameAs(composer.compose().model().habitat());
        Composition revised = composer.compose(Map.of("habitat.buffer", 10.0));
        assertThat(revised.model().habitat().xMin()).isLessThan(-9);
        assertThat(revised.resolved().get("habitat").toString()).contains("buffer=10");
    }

    @Test
    void stepsRunInOrderWithOneServicePerModelAndOneSharedValuePerRun() {
        List<Object> services = new ArrayList<>();
        toys.inSurvey = context -> {
            context.onStart(() -> toys.events.add("start"));
            context.later(() -> toys.events.add("later"));
            context.shared("key", Boolean.class, () -> toys.events.add("shared"));
            services.add(context.service(StringBuilder.class));
            assertThat((Object) context.service(StringBuilder.class)).isSameAs(services.get(services.size() - 1));
            assertThat(context.findService(Kernels.class)).isEmpty();
        };
        Composer composer = toys.composer(Toys.BASE + "[counter]\nstart = '5'", false);
        composer.compose();
        composer.compose();
        assertThat(String.join(" ", toys.events))
                .isEqualTo("population survey shared later start population survey later start");
        assertThat(services.get(0)).hasToString("5").isNotSameAs(services.get(1));
        assertThatThrownBy(toys.composer(Toys.BASE + "[counter]\nstart = 5", false)::compose)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("m:7");
    }

    @Test
    void everyUnknownNameIsReportedAtOnceByLine() {
        String model = Toys.BASE + "scoep = 'x'\n[priors]\nq = 'beta(1, 1)'\n[sampleing]\n";
        assertThatThrownBy(() -> toys.composer(model, false).compose())
                .hasMessageMatching(
                        "(?s)m:6: .*Did you mean 'scope'.*\nm:8: The model has no parameter 'q'.*\nm:9: .*Did you mean 'sampling'.*");
        assertThatThrownBy(() -> toys.composer("[surveys.s]", false))
                .hasMessageContainingAll("Did you mean 'survey'", "no survey");
        assertThatThrownBy(() -> toys.composer("[survey.s]\ntype = 'toys'", false))
                .hasMessageContainingAll("m:2", "Did you mean 'toy'");
    }

    @Test
    void aSimulationNeedsNoRecordsAndPinsWhatTheFitWouldChoose() {
        Composition composition =
                toys.composer(BARE + "[truth]\n'logit(p)' = 0", true).compose();
        composition.requireTruth();
        assertThat(composition.model().variables().get(0).isFixed()).isTrue();
        Document fit = composition.forFitting();
        assertThat(fit.table("habitat").get("buffer")).isEqualTo(4.0);
        assertThat(fit.table("population").get("sessions")).isEqualTo(List.of("s2", "s10"));
        assertThat(fit.table("survey").table("s").get("captures"))
                .isEqualTo(composition.simulatedFile("survey.s.captures"));
        toys.tables.remove("captures");
        assertThatThrownBy(toys.composer(BARE, true).compose()::requireTruth).hasMessageContaining("no value for p");
        assertThatThrownBy(() -> toys.composer(BARE, false)).hasMessageContainingAll("m:4", "no file");
    }

    @Test
    void aQuantityAddedLaterYieldsItsName() {
        Toys toys = new Toys();
        toys.inSurvey = context -> {
            context.quantityUnlessTaken("p", "later", () -> 1);
            context.quantityUnlessTaken("q", "later", () -> 2);
        };
        assertThat(toys.composer(Toys.BASE, false).compose().model().quantities())
                .extracting(each -> each.name() + " " + each.meaning())
                .containsExactly("N abundance", "p a probability", "q later");
    }
}
