package scr.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import scr.api.model.Link;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;

class UnknownsAllocatorTest {
    private final ToyModel toy = new ToyModel();
    private final Model model = toy.with(toy.mu, toy.phi, Variable.fixed("fixed", "", Link.LOG, 1));
    private final List<String> runs = new ArrayList<>();

    @Test
    void specialSamplersClaimFirstAndRunLast() {
        Sampler special = ToyModel.sampler("special", 100, unknowns -> unknowns.claim(List.of(toy.mu)), runs);
        Sampler general = ToyModel.sampler(
                "general",
                0,
                unknowns -> {
                    assertThat(unknowns.parameters()).containsExactly(toy.phi);
                    unknowns.claim(unknowns.parameters());
                    assertThat(unknowns.claimLives()).isTrue();
                    assertThat(unknowns.claimLives()).isFalse();
                },
                runs);
        new MarkovChain(model, List.of(general, special), 1).sweep(false);
        assertThat(runs).containsExactly("general", "special");
    }

    @Test
    void anUnknownWithNoSamplerIsNamed() {
        assertThatThrownBy(() -> new MarkovChain(model, List.of(), 1)).hasMessageContaining("the animals' lives");
        Sampler lives = ToyModel.sampler("lives", 0, Unknowns::claimLives, runs);
        assertThatThrownBy(() -> new MarkovChain(model, List.of(lives), 1))
                .hasMessageContaining("No sampler updates mu, phi.");
    }

    @Test
    void aParameterIsClaimedOnce() {
        Sampler twice = ToyModel.sampler("twice", 0, unknowns -> unknowns.claim(List.of(toy.mu, toy.mu)), runs);
        assertThatThrownBy(() -> new MarkovChain(model, List.of(twice), 1)).hasMessageContaining("has claimed it");
    }
}
