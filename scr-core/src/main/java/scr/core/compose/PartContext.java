package scr.core.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.Extension;
import scr.api.Key;
import scr.api.data.Habitat;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.CovariateSource;
import scr.api.model.Curve;
import scr.api.model.Factor;
import scr.api.model.Lives;
import scr.api.model.Parameter;
import scr.api.model.Population;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Review;
import scr.api.model.Scope;
import scr.api.model.Service;
import scr.api.model.Sessions;
import scr.api.model.Settings;
import scr.api.model.Sighting;
import scr.api.model.Simulation;
import scr.api.model.Surface;
import scr.api.model.Trait;
import scr.api.result.Quantity;
import scr.core.engine.Variable;

/** The {@link Context} of one part, service or use of a term. */
final class PartContext implements Context {
    private final Assembly assembly;
    private final Settings settings;
    private final String block;
    private final @Nullable Service<?> service;
    private @Nullable String stem;

    PartContext(Assembly assembly, Settings settings, String block, @Nullable Service<?> service) {
        this.assembly = assembly;
        this.settings = settings;
        this.block = block;
        this.service = service;
    }

    /** Makes this a term's context, in whose names the block takes the place of {@code termStem}. */
    PartContext renaming(String termStem) {
        stem = termStem;
        return this;
    }

    private String rename(String name) {
        if (stem == null || !name.startsWith(stem)) {
            return name;
        }
        return block + name.substring(stem.length());
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Settings modelFile() {
        return assembly.root;
    }

    @Override
    public Table table(String key) {
        return assembly.inputs.table(settings, key);
    }

    @Override
    public List<Table> surveyTables() {
        return assembly.inputs.allTables().stream()
                .filter(table -> !(assembly.simulating && table.columns().contains("individual")))
                .toList();
    }

    @Override
    public boolean isSimulating() {
        return assembly.simulating;
    }

    @Override
    public double[] truthInstead(String quantity, String parameter) {
        Settings truth = assembly.root.table("truth");
        if (!assembly.simulating || !truth.has(quantity)) {
            return new double[0];
        }
        assembly.parameters.excuse(parameter);
        return truth.numbers(quantity);
    }

    @Override
    public Sessions sessions() {
        return assembly.model.sessions();
    }

    @Override
    public Habitat habitat() {
        return assembly.model.habitat();
    }

    @Override
    public double spacing() {
        return assembly.inputs.area().spacing();
    }

    @Override
    public Lives lives() {
        return assembly.model.lives();
    }

    @Override
    public Population population() {
        return assembly.model.population();
    }

    @Override
    public <E extends Extension, T> T create(
            Class<E> point, Settings table, String fallbackType, BiFunction<E, Context, T> factory) {
        List<String> own = service == null
                ? List.of()
                : service.keys().stream().map(Key::name).toList();
        return assembly.create(point, table, fallbackType, own, factory);
    }

    @Override
    public <T> Optional<T> findService(Class<T> type) {
        return assembly.findService(type);
    }

    @Override
    public <T> T service(Class<T> type) {
        return findService(type).orElseThrow(() -> assembly.services.absent(type));
    }

    @Override
    public <T> T shared(String key, Class<T> type, Supplier<T> builder) {
        return assembly.shared.get(key, type, builder);
    }

    @Override
    public Parameter parameter(Rate rate) {
        return assembly.parameters.add(rate.named(rename(rate.name())), block);
    }

    @Override
    public List<Parameter> latents(String name, List<String> labels) {
        List<Parameter> latents = new ArrayList<>();
        for (String label : labels) {
            Variable latent = Variable.latent(rename(name) + "[" + label + "]", block);
            assembly.model.add(latent);
            latents.add(latent);
        }
        return List.copyOf(latents);
    }

    @Override
    public Predictor predictor(Settings table, String key, Rate rate, Scope scope) {
        String owner = stem != null || table.path().isEmpty() ? block : assembly.block(table);
        return assembly.predictors.add(table, key, rate.named(rename(rate.name())), scope, owner);
    }

    @Override
    public Covariate covariate(String name, Location where) {
        return assembly.predictors.formulas().covariate(name, where);
    }

    @Override
    public void offer(CovariateSource source) {
        assembly.predictors.formulas().offer(source);
    }

    @Override
    public void add(Factor factor) {
        assembly.model.add(factor);
    }

    @Override
    public int addTrait(Trait trait) {
        return assembly.model.addTrait(trait);
    }

    @Override
    public void record(String individual, Sighting sighting) {
        assembly.model.record(individual, sighting);
    }

    @Override
    public void simulates(String key, Function<Simulation, Table> writer) {
        // A survey's name may itself hold dots.
        String path = settings.path();
        String parents =
                path.substring(0, Math.max(0, path.length() - settings.name().length() - 1));
        List<String> keys = Stream.concat(Arrays.stream(parents.split("\\.", -1)), Stream.of(settings.name(), key))
                .filter(part -> !part.isEmpty())
                .toList();
        assembly.simulated.put(String.join(".", keys), keys);
        assembly.model.addWriter(String.join(".", keys), writer);
    }

    @Override
    public void quantity(String name, String meaning, boolean topLevel, DoubleSupplier value) {
        assembly.derived.add(new Quantity(rename(name), meaning, topLevel, value));
    }

    @Override
    public void quantityUnlessTaken(String name, String meaning, DoubleSupplier value) {
        assembly.optional.add(new Quantity(rename(name), meaning, false, value));
    }

    @Override
    public void surface(Surface surface) {
        assembly.model.add(new Surface(
                rename(surface.name()), surface.meaning(), surface.session(), surface.detectors(), surface.values()));
    }

    @Override
    public void curve(Supplier<Curve> curve) {
        assembly.curves.add(curve);
    }

    @Override
    public void describe(String sentence) {
        assembly.sentences.add(sentence);
    }

    @Override
    public void check(Runnable check) {
        assembly.problems.check(check);
    }

    @Override
    public void warn(String problem, String consequence, String remedy) {
        assembly.warnings.add(new Warning(problem, consequence, remedy));
    }

    @Override
    public void review(Consumer<Review> reviewer) {
        assembly.model.addReviewer(reviewer);
    }

    @Override
    public double automatic(String name, double first) {
        return assembly.automatic(name, first);
    }

    @Override
    public void later(Runnable task) {
        assembly.later.add(task);
    }

    @Override
    public void onStart(Runnable task) {
        assembly.onStart.add(task);
    }

    @Override
    public Optional<Table> findTable(String key) {
        return assembly.inputs.prepared(settings, key).or(() -> Context.super.findTable(key));
    }

    @Override
    public int rules() {
        return assembly.inputs.rules();
    }

    @Override
    public double recaptureSpread() {
        return assembly.inputs.area().recaptureSpread();
    }

    @Override
    public void warnUnidentified(String problem, String consequence, String remedy) {
        warn(problem, consequence, remedy);
        assembly.unidentified.add(new Problem(
                settings.location(""),
                problem + " " + consequence,
                remedy + " To sample all the same, give a number of draws."));
    }
}
