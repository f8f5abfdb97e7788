package scr.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Life;
import scr.api.model.Link;
import scr.api.model.Role;
import scr.api.model.Trait;

class StateReaderTest {
    private static final Location RUN = Location.of("run");

    private StateLayout layout;
    private byte[] state;

    private static ToyModel withTraits(String... names) {
        ToyModel toy = new ToyModel();
        for (String name : names) {
            toy.model.addTrait(ToyModel.stub(
                    Trait.class,
                    Map.of("traitName", args -> name, "role", args -> Role.TRAIT, "inputs", args -> List.of())));
        }
        return toy;
    }

    @BeforeEach
    void store() throws IOException {
        ToyModel toy = withTraits("sex", "mass");
        MarkovChain chain = ToyModel.chain(toy.with(toy.mu, toy.phi));
        toy.mu.set(7);
        toy.phi.set(Math.log(3));
        LifeState life = toy.model.lives().get(1);
        life.setSpan(1, 1, 0);
        life.setCentre(1, 4, 5);
        life.setTrait(0, 1);
        life.setTrait(1, 30);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StateLayout.of(toy.model).save(new DataOutputStream(bytes));
        layout = StateLayout.restore(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        bytes.reset();
        chain.saveState(new DataOutputStream(bytes));
        state = bytes.toByteArray();
    }

    private void read(Model model) throws IOException {
        ToyModel.chain(model)
                .restoreState(
                        new DataInputStream(new ByteArrayInputStream(state)), new StateReader(layout, model, RUN));
    }

    @Test
    void parametersAndTraitsAreFoundByName() throws IOException {
        ToyModel toy = withTraits("mass", "sex");
        read(toy.with(toy.phi, Variable.fixed("later", "", Link.LOG, 2), toy.mu));
        assertThat(toy.mu.value()).isEqualTo(7);
        assertThat(toy.phi.value()).isCloseTo(0.75, within(1e-12));
        Life life = toy.model.lives().get(1);
        assertThat(new double[] {life.entry(), life.last(), life.x(1), life.y(1), life.trait(0), life.trait(1)})
                .containsExactly(1, 1, 4, 5, 30, 1);
        assertThat(toy.model.lives().alive(2)).isEqualTo(1);
    }

    @Test
    void aParameterWithAnotherLinkKeepsItsValue() throws IOException {
        ToyModel toy = withTraits("sex", "mass");
        Variable logged = Variable.free("phi", "", Link.LOG, 0, 1, ToyModel.STANDARD_NORMAL);
        read(toy.with(toy.mu, logged));
        assertThat(logged.value()).isCloseTo(0.75, within(1e-12));
    }

    @Test
    void whatWasNeverStoredIsRefused() {
        ToyModel more = withTraits("sex", "mass");
        assertThatThrownBy(() -> read(more.with(more.mu, more.phi, Variable.latent("effect", ""))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a further parameter, effect");
        ToyModel other = withTraits("sex", "age");
        assertThatThrownBy(() -> read(other.with(other.mu, other.phi))).hasMessageContaining("other traits");
    }

    @Test
    void unnamedStatesFollowTheOrderOfTheListedPriors() {
        ToyModel toy = new ToyModel();
        assertThat(StateLayout.ofUnnamed(toy.with(toy.phi, toy.mu), List.of("mu", "logit(phi)"))
                        .parameters())
                .containsExactly("mu", "phi");
    }
}
