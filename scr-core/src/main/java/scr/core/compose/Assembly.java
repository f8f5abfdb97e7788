package scr.core.compose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.data.Document;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.input.DataSummary;
import scr.api.model.Context;
import scr.api.model.Curve;
import scr.api.model.Factor;
import scr.api.model.Population;
import scr.api.model.Service;
import scr.api.model.Settings;
import scr.api.model.Survey;
import scr.api.result.Quantity;
import scr.core.engine.Model;
import scr.core.engine.ModelServices;
import scr.core.parameters.Parameters;
import scr.core.plugins.Registry;
import scr.core.spec.Section;

/** The state of one composition, which every {@link PartContext} of it shares, and the order of its steps. */
final class Assembly implements ModelServices {
    /** What the names of the habitat's automatic settings start with. */
    static final String HABITAT = "habitat.";

    final Section root;
    final SurveyInputs inputs;
    final SharedValues shared;
    final boolean simulating;
    final Problems problems;
    final Model model;
    final Parameters parameters;
    final Predictors predictors;
    final ServiceInjector services;
    final Deque<Runnable> later = new ArrayDeque<>();
    final Deque<Runnable> onStart = new ArrayDeque<>();
    final List<Quantity> derived = new ArrayList<>();
    final List<Quantity> optional = new ArrayList<>();
    final List<Supplier<Curve>> curves = new ArrayList<>();
    final Set<String> sentences = new LinkedHashSet<>();
    final Set<Warning> warnings = new LinkedHashSet<>();
    final List<Problem> unidentified = new ArrayList<>();
    final Set<Extension> extensions = new LinkedHashSet<>();
    final Map<String, Double> automatic = new LinkedHashMap<>();
    final Map<String, Double> habitatSettings = new LinkedHashMap<>();
    /** For each simulated file, the path of its key in the model file. */
    final Map<String, List<String>> simulated = new LinkedHashMap<>();

    private final Registry registry;
    private final ChainScope.ChainServices chainServices = new ChainScope.ChainServices(this::serviceContext);
    private final Map<String, Double> revised;
    private final Set<String> partPaths = new HashSet<>();

    Assembly(
            Document file,
            Registry registry,
            SurveyInputs inputs,
            SharedValues shared,
            Map<String, Double> revised,
            boolean simulating,
            ModelOverrides overrides,
            Problems problems) {
        this.registry = registry;
        this.inputs = inputs;
        this.shared = shared;
        this.revised = revised;
        this.simulating = simulating;
        this.problems = problems;
        root = Section.of(file.has("truth") ? file.with(file.table("truth").flatten(), "truth") : file);
        ModelFileCheck.TABLES.forEach(root::table);
        List.of("columns", "habitat", "priors", "sampling")
                .forEach(name -> root.table(name).acceptAll());
        inputs.area()
                .automatic(root.table("habitat"))
                .forEach((key, first) -> habitatSettings.put(key, automatic(HABITAT + key, first)));
        extensions.addAll(inputs.readers());
        Habitat habitat = shared.get("", Habitat.class, () -> inputs.area().habitat(habitatSettings));
        model = new Model(habitat, overrides.sessions(inputs.sessions()));
        model.reserve(overrides.spareSlots());
        model.lend(this);

        Document truth = simulating ? file.table("truth") : Document.empty(file.location());
        parameters = new Parameters(file.table("priors"), truth, problems, model::add, registry, extensions::add);

        services = shared.get("", ServiceInjector.class, () -> new ServiceInjector(registry, habitat, file.location()));
        predictors = new Predictors(this, registry, overrides.covariates());
    }

    void run() {
        problems.check(inputs.area()::check);
        model.setPopulation(create(
                Population.Type.class,
                root.table("population"),
                ModelFileCheck.defaultPopulation(registry),
                List.of("sessions"),
                Population.Type::create));
        if (model.habitat().isBySession() && !model.population().separatesSessions()) {
            Settings habitat = root.table("habitat");
            throw habitat.error(
                    habitat.has("by-session") ? "by-session" : "grid",
                    "The sessions have different habitats, but this population's animals live on from one session to the next.",
                    "Use a closed population, or one habitat: remove 'by-session', and list the same cells in every session.");
        }
        boolean whole = true;
        for (String name : root.table("survey").keys()) {
            whole &= problems.check(() -> model.addSurvey(
                    name,
                    create(
                            Survey.class,
                            root.table("survey").table(name),
                            "",
                            ModelFileCheck.surveyKeys(registry),
                            Survey::create)));
        }
        if (!whole) {
            problems.throwIfAny();
        }
        drain(later);
        if (problems.isEmpty()) {
            model.enrol();
            drain(onStart);
        }
        if (predictors.isComplete()) {
            parameters.checkUnused(root.table("truth")::wasRead);
        }
        root.table("truth").acceptAll();
        root.checkUnread(problems);
        problems.throwIfAny();
        predictors.formulas().start();
        report();
        if (!simulating) {
            inputs.tables()
                    .forEach((name, tables) -> summaries().forEach(each -> each.review(surveyContext(name), tables)));
        }
        Stream.of(
                        inputs.preparation().warnings(),
                        inputs.area().warnings(),
                        model
                                .sessions()
                                .assumption()
                                .filter(any -> !model.population().separatesSessions())
                                .stream()
                                .toList())
                .flatMap(List::stream)
                .forEach(each -> warnings.add(new Warning(each.location() + ": " + each.message(), "", each.remedy())));
    }

    private void report() {
        Set<String> names = new HashSet<>();
        derived.addAll(parameters.quantities());
        Set<String> taken = derived.stream().map(Quantity::name).collect(Collectors.toSet());
        optional.stream().filter(each -> !taken.contains(each.name())).forEach(derived::add);
        for (Quantity quantity : derived) {
            if (!names.add(quantity.name())) {
                throw InputException.at(
                        root.document().location(),
                        "Two quantities of the model are named '" + quantity.name() + "'.",
                        "Rename the cause, survey or covariate that gives one of them its name.");
            }
            model.add(quantity);
        }
    }

    private static void drain(Deque<Runnable> tasks) {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    <E extends Extension, T> T create(
            Class<E> point,
            Settings table,
            String fallback,
            List<String> otherKeys,
            BiFunction<E, Context, T> factory) {
        E extension = ModelFileCheck.type(registry, point, table, fallback);
        extensions.add(extension);
        partPaths.add(table.path());
        if (table instanceof Section section) {
            section.check(ModelFileCheck.validKeys(extension, otherKeys), problems);
        }
        int said = sentences.size();
        T part = factory.apply(extension, new PartContext(this, table, table.path(), null));
        if (extension instanceof Survey || sentences.size() == said) {
            sentences.add("[" + table.path() + "] is of type " + extension.name() + ". " + extension.summary());
        }
        if (part instanceof Factor factor) {
            model.add(factor);
        }
        return part;
    }

    /** Returns the block of a table's parameters: the path of the part that the table belongs to. */
    String block(Settings table) {
        String path = table.path();
        while (!partPaths.contains(path) && path.contains(".")) {
            path = path.substring(0, path.lastIndexOf('.'));
        }
        return partPaths.contains(path) ? path : table.path();
    }

    double automatic(String name, double first) {
        return automatic.computeIfAbsent(name, key -> revised.getOrDefault(key, first));
    }

    /** Returns a sentence for each extension in use that has taken the place of a bundled one. */
    List<String> replacements() {
        return extensions.stream()
                .filter(registry::isReplacement)
                .map(each -> "'" + each.name() + "' is that of the plugin "
                        + registry.owner(each).orElseThrow() + ", and not scr's own.")
                .toList();
    }

    List<DataSummary> summaries() {
        return registry.all(DataSummary.class);
    }

    Context surveyContext(String name) {
        Section table = root.table("survey").table(name);
        return new PartContext(this, table, table.path(), null);
    }

    @Override
    public <T> T shared(String key, Class<T> type, Supplier<T> builder) {
        return shared.get(key, type, builder);
    }

    @Override
    public <T> Optional<T> findService(Class<T> type) {
        return services.find(type, chainServices, extensions::add);
    }

    private Context serviceContext(Service<?> service) {
        return new PartContext(this, root, service.name(), service);
    }
}
