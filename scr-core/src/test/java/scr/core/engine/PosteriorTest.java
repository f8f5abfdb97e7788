package scr.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.model.Change;
import scr.api.model.Coupling;
import scr.api.model.Input;
import scr.api.model.JointFactor;
import scr.api.model.Life;
import scr.api.model.Role;
import scr.api.sampling.Conditional;

class PosteriorTest {
    private static final double TOTAL = 2 * (-0.5 - 2 + 2 * Math.log(0.5));

    private final ToyModel toy = new ToyModel();

    /** The joint factor N^2 of the last session, which notes what it is asked to do. */
    private final class Squared implements JointFactor, Coupling {
        final List<String> events = new ArrayList<>();
        double weight = 1;
        private int alive;
        private int proposed;

        @Override
        public List<Input> inputs() {
            return List.of();
        }

        @Override
        public double logDensity() {
            return weight * alive * alive;
        }

        @Override
        public void rebuild() {
            alive = toy.model.lives().alive(2);
        }

        @Override
        public double propose(Change change) {
            proposed = alive + (change.now().isAlive(2) ? 1 : 0) - (change.was().isAlive(2) ? 1 : 0);
            return weight * (proposed * proposed - alive * alive);
        }

        @Override
        public void commit(Change change) {
            alive = proposed;
            events.add("commit");
        }

        @Override
        public void discard(Change change) {
            events.add("discard");
        }
    }

    @Test
    void theTotalIsTheSumOfTheTermsAndEachIsComputedOnce() {
        Posterior posterior = toy.posterior();
        assertThat(posterior.cachedTotal()).isCloseTo(TOTAL, within(1e-12));
        assertThat(posterior.logDensity(Role.RECORD, toy.model.lives().get(0))).isEqualTo(-2.5);
        posterior.cachedTotal();
        assertThat(toy.records.calls).isEqualTo(6);
        assertThat(toy.survival.calls).isEqualTo(4);
    }

    @Test
    void movingOneCentreRecomputesOneRecord() {
        Posterior posterior = toy.posterior();
        posterior.cachedTotal();
        Life.Draft draft = posterior.edit(toy.model.lives().get(1));
        draft.setCentre(2, 1, 0);
        assertThat(posterior.logRatio(draft)).isCloseTo(1.5, within(1e-12));
        assertThat(toy.model.lives().get(1).x(2)).isEqualTo(2);
        assertThat(posterior.offer(draft, 1.5)).isTrue();
        assertThat(posterior.cachedTotal()).isCloseTo(TOTAL + 1.5, within(1e-12));
        assertThat(toy.records.calls).isEqualTo(7);
    }

    @Test
    void aDeathChangesTheTermsAndTheCountOnlyIfAccepted() {
        toy.phi.set(Math.log(3));
        Posterior posterior = toy.posterior();
        Life.Draft draft = posterior.edit(toy.model.lives().get(0));
        draft.setSpan(0, 1, 0);
        assertThat(posterior.logRatio(Role.SURVIVAL, draft)).isCloseTo(Math.log(0.25 / 0.75), within(1e-12));
        assertThat(posterior.logRatio(Role.RECORD, draft)).isEqualTo(2);
        assertThat(posterior.offer(draft, Double.NEGATIVE_INFINITY)).isFalse();
        assertThat(toy.model.lives().alive(2)).isEqualTo(2);
        assertThat(posterior.offer(draft, 0)).isTrue();
        assertThat(toy.model.lives().alive(2)).isEqualTo(1);
    }

    @Test
    void aCouplingCanRefuseAChangeThatTheLifeItselfAccepts() {
        Squared squared = new Squared();
        toy.model.add(squared);
        Posterior posterior = toy.posterior();
        Life.Draft draft = posterior.edit(toy.model.lives().get(0));
        draft.setSpan(0, 1, 0);
        squared.weight = 100;
        assertThat(posterior.offer(draft, 0)).isFalse();
        squared.weight = -100;
        assertThat(posterior.offer(draft, 0)).isTrue();
        assertThat(squared.events).containsExactly("discard", "commit");
        assertThat(squared.logDensity()).isEqualTo(-100);
    }

    @Test
    void aConditionalAddsThePriorAndAsksOnlyTheFactorsThatReadIt() {
        Posterior posterior = toy.posterior();
        posterior.cachedTotal();
        Conditional conditional = posterior.conditional(List.of(toy.mu), List.of());
        double[] start = new double[1];
        double before = conditional.begin(start);
        // Each animal's terms go from -2.5 to -1, and the prior from 0 to -0.5.
        assertThat(conditional.at(new double[] {1}) - before).isCloseTo(2.5, within(1e-12));
        conditional.finish(start);
        assertThat(toy.mu.value()).isZero();
        assertThat(posterior.cachedTotal()).isCloseTo(TOTAL, within(1e-12));
        assertThat(toy.survival.calls).isEqualTo(4);
        assertThat(toy.records.calls).isEqualTo(12);
    }

    @Test
    void aFactorLeftOutOfAConditionalIsNotLeftStale() {
        Posterior posterior = toy.posterior();
        posterior.cachedTotal();
        Conditional conditional = posterior.conditional(List.of(toy.mu), List.of(toy.records));
        double before = conditional.begin(new double[1]);
        assertThat(conditional.at(new double[] {1}) - before).isEqualTo(-0.5);
        conditional.finish(new double[] {1});
        assertThat(posterior.cachedTotal()).isCloseTo(TOTAL + 3, within(1e-12));
    }

    @Test
    void acceptsWithTheStatedProbabilityAndRefusesNan() {
        Posterior posterior = toy.posterior();
        assertThat(IntStream.range(0, 10_000)
                        .filter(k -> posterior.accept(Math.log(0.3)))
                        .count())
                .isBetween(2_850L, 3_150L);
        assertThatThrownBy(() -> posterior.accept(Double.NaN)).hasMessageContaining("NaN");
    }

    @Test
    void namesTheFactorThatRulesAStateOut() {
        JointFactor never = ToyModel.stub(
                JointFactor.class, Map.of("inputs", args -> List.of(), "logDensity", args -> Double.NEGATIVE_INFINITY));
        toy.model.add(never);
        assertThat(toy.posterior().impossible().orElseThrow() == never).isTrue();
    }
}
