package scr.core.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.data.Table;
import scr.api.model.Factor;
import scr.api.model.Observation;
import scr.api.model.Population;
import scr.api.model.Review;
import scr.api.model.Sessions;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Surface;
import scr.api.model.Trait;
import scr.api.result.Quantity;

/** The parts of one chain's model. Composition fills it and then calls {@link #enrol}. */
public final class Model {
    private final Habitat habitat;
    private final Sessions sessions;
    private final LifeSlots lifeSlots;
    private final CaptureHistoryBuilder register;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Factor> factors = new ArrayList<>();
    private final List<Trait> traits = new ArrayList<>();
    private final Map<String, Observation> surveys = new LinkedHashMap<>();
    private final Map<String, Function<Simulation, Table>> writers = new LinkedHashMap<>();
    private final List<Quantity> quantities = new ArrayList<>();
    private final List<Surface> surfaces = new ArrayList<>();
    private final List<Consumer<Review>> reviewers = new ArrayList<>();
    private @Nullable Population population;
    private ModelServices services = ModelServices.NONE;

    /** Creates a model with no parts. */
    public Model(Habitat habitat, Sessions sessions) {
        this.habitat = habitat;
        this.sessions = sessions;
        lifeSlots = new LifeSlots(habitat, sessions.count());
        register = new CaptureHistoryBuilder(sessions);
    }

    /** Adds a parameter. To be reported it needs a {@link Quantity} too. */
    public void add(Variable variable) {
        variables.add(variable);
    }

    /** Adds a factor, unless it is there already. */
    public void add(Factor factor) {
        if (factors.stream().noneMatch(other -> other == factor)) {
            factors.add(factor);
        }
    }

    /** Adds a reported scalar. */
    public void add(Quantity quantity) {
        quantities.add(quantity);
    }

    /** Adds a reported map. */
    public void add(Surface surface) {
        surfaces.add(surface);
    }

    /** Adds a trait and its factor; returns its index. */
    public int addTrait(Trait trait) {
        add(trait);
        traits.add(trait);
        return traits.size() - 1;
    }

    /** Adds a survey and its factor. */
    public void addSurvey(String name, Observation observation) {
        add(observation);
        surveys.put(name, observation);
    }

    /**
     * Says how a file is simulated; the key is its dotted path in the model file, as in {@code survey.live.captures}.
     */
    public void addWriter(String key, Function<Simulation, Table> writer) {
        writers.put(key, writer);
    }

    /** Adds a check of the draws. */
    public void addReviewer(Consumer<Review> reviewer) {
        reviewers.add(reviewer);
    }

    /** Records a sighting of a known individual. */
    public void record(String individual, Sighting sighting) {
        register.add(individual, sighting);
    }

    /** Sets the population, as soon as it has been created. */
    public void setPopulation(Population created) {
        population = created;
    }

    /** Sets what its samplers may ask for. */
    public void lend(ModelServices lent) {
        services = lent;
    }

    ModelServices services() {
        return services;
    }

    /** Has {@link #enrol} add slots beyond those of the population, to hold the animals of a forecast. */
    public void reserve(int slots) {
        lifeSlots.reserve(slots);
    }

    /** Checks the records and creates the lives, once every factor has been added. */
    public void enrol() {
        lifeSlots.enrol(population(), register.animals(population().separatesSessions()), traits.size(), factors);
    }

    /** Draws a life's traits from their population distributions. */
    void drawTraits(LifeState life, RandomGenerator random) {
        for (int k = 0; k < traits.size(); k++) {
            life.setTrait(k, traits.get(k).draw(life, random));
        }
    }

    /** Returns the population. */
    public Population population() {
        return Objects.requireNonNull(population, "the population has not been created yet");
    }

    /** Returns the habitat. */
    public Habitat habitat() {
        return habitat;
    }

    /** Returns the sessions. */
    public Sessions sessions() {
        return sessions;
    }

    /** Returns the lives, which are empty until {@link #enrol}. */
    public LifeSlots lives() {
        return lifeSlots;
    }

    /** Returns every parameter, fixed and latent ones included. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** Returns the factors. */
    public List<Factor> factors() {
        return Collections.unmodifiableList(factors);
    }

    /** Returns the traits, by index. */
    public List<Trait> traits() {
        return Collections.unmodifiableList(traits);
    }

    /** Returns the surveys by name. */
    public Map<String, Observation> surveys() {
        return Collections.unmodifiableMap(surveys);
    }

    /** Returns the writers of simulated files by key. */
    public Map<String, Function<Simulation, Table>> writers() {
        return Collections.unmodifiableMap(writers);
    }

    /** Returns the reported scalars. */
    public List<Quantity> quantities() {
        return Collections.unmodifiableList(quantities);
    }

    /** Returns the reported maps. */
    public List<Surface> surfaces() {
        return Collections.unmodifiableList(surfaces);
    }

    /** Returns the checks of the draws. */
    public List<Consumer<Review>> reviewers() {
        return Collections.unmodifiableList(reviewers);
    }
}
