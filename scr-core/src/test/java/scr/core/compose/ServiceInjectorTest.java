package scr.core.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.model.Context;
import scr.api.model.InjectedService;
import scr.api.model.InjectedService.Lifetime;

class ServiceInjectorTest {
    private final Toys toys = new Toys();

    record Grid(Habitat habitat) {}

    record Scratch(Grid grid, Context context) {}

    record Worker(Scratch scratch, StringBuilder counter) {}

    record Greedy(Scratch scratch) {}

    private <T> void offer(Class<T> type, Lifetime lifetime) {
        toys.more.add(new InjectedService<>(type.getSimpleName(), "For tests.", type, type, lifetime));
    }

    @BeforeEach
    void offerServices() {
        offer(Grid.class, Lifetime.RUN);
        offer(Scratch.class, Lifetime.CHAIN);
        offer(Worker.class, Lifetime.CHAIN);
        offer(Greedy.class, Lifetime.RUN);
    }

    @Test
    void chainsShareTheRunsServicesAndNoOthers() {
        List<Worker> workers = new ArrayList<>();
        toys.inSurvey = context -> {
            Worker worker = context.service(Worker.class);
            assertThat(worker.scratch()).isSameAs(context.service(Scratch.class));
            assertThat(worker.counter()).isSameAs(context.service(StringBuilder.class));
            assertThat(worker.scratch().grid().habitat()).isSameAs(context.habitat());
            workers.add(worker);
        };
        Composer composer = toys.composer(Toys.BASE, false);
        composer.compose();
        composer.compose();
        assertThat(workers.get(0).scratch()).isNotSameAs(workers.get(1).scratch());
        assertThat(workers.get(0).scratch().grid())
                .isSameAs(workers.get(1).scratch().grid());
    }

    @Test
    void aServiceOfTheRunCannotHoldOneChains() {
        toys.inSurvey = context -> context.service(Greedy.class);
        assertThatThrownBy(() -> toys.composer(Toys.BASE, false).compose())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'Greedy'", "serves a whole run, but takes one chain's Scratch");
    }
}
