package scr.plugin.traits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.CovariateSource;
import scr.api.model.Life;
import scr.api.model.Settings;
import scr.api.model.Simulation;

/** The individual covariates of one model. Each becomes a trait only once it is declared or a formula asks for it. */
final class Traits implements CovariateSource {
    private static final String INDIVIDUALS = "individuals";
    private static final String SEX = "sex";

    private final Context context;
    private final IndividualTables tables;
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();
    private final Map<String, TraitCovariate> covariates = new LinkedHashMap<>();
    private final List<IndividualCovariate> attributes = new ArrayList<>();
    private final Set<String> recorded = new LinkedHashSet<>();
    private final List<String> names;
    private boolean populationIsThere;

    Traits(Context context) {
        this.context = context;
        Settings declared = context.settings().table("traits");
        declared.keys().forEach(name -> declarations.put(name, Declaration.read(declared, name)));
        tables = new IndividualTables(context, individuals());
        names = Stream.concat(declarations.keySet().stream(), tables.names().stream())
                .distinct()
                .toList();
        declarations.keySet().forEach(this::add);
        context.later(this::finish);
    }

    private @Nullable Table individuals() {
        if (!context.settings().has(INDIVIDUALS)) {
            return null;
        }
        if (context.isSimulating() && !declarations.isEmpty()) {
            // The file is about to be written, and need not exist if the model file describes the traits.
            return new Problems().attempt(() -> context.table(INDIVIDUALS)).orElse(null);
        }
        return context.table(INDIVIDUALS);
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Optional<Covariate> find(String name) {
        if (names.stream().anyMatch(name::equalsIgnoreCase) && !covariates.containsKey(name)) {
            add(name);
        }
        return Optional.ofNullable(covariates.get(name));
    }

    private void add(String name) {
        Declaration declaration = declarations.get(name);
        List<Column> columns = tables.columns(name);
        boolean latent = declaration != null && isLatent(name, declaration, columns);
        boolean categorical = declaration != null
                ? declaration.isCategorical()
                : columns.stream().noneMatch(Column::isNumeric);
        IndividualCovariate attribute = categorical
                ? new CategoricalTrait(name, declaration, columns)
                : new ContinuousTrait(name, declaration, columns);
        covariates.put(name, attribute.join(context));
        attributes.add(attribute);
        if (declaration != null && latent) {
            LatentTrait.add(context, Objects.requireNonNull(covariates.get(name)), declaration);
        } else if (recorded.add(name) && recorded.size() == 1) {
            context.simulates(INDIVIDUALS, this::write);
        }
        if (populationIsThere) {
            attribute.settle(context, tables);
        }
    }

    /** A simulation writes a column for every trait but those that are declared latent. */
    private boolean isLatent(String name, Declaration declaration, List<Column> columns) {
        if (declaration.family().equals(Declaration.LATENT)) {
            if (!columns.isEmpty()) {
                throw InputException.at(
                        declaration.location(),
                        "'" + name + "' is declared latent, but a table has a column of that name.",
                        "Write categorical(...) to use the column, or give the latent trait another name.");
            }
            return true;
        }
        if (!columns.isEmpty() || context.isSimulating()) {
            return false;
        }
        Optional<String> near = Names.nearest(name, tables.names());
        if (declaration.arguments().isEmpty()) {
            throw InputException.at(
                    declaration.location(),
                    "No table of individuals or captures has a column '" + name + "'.",
                    near.map(other -> "Did you mean '" + other + "'? ").orElse("")
                            + "Add that column, with NA where the value is unknown. For a latent trait, state its levels or its distribution, as in latent(A, B).");
        }
        near.ifPresent(other -> context.warn(
                "No table has a column '" + name + "', though one has '" + other + "'.",
                "It is fitted as a latent trait, which is known for no animal.",
                "Correct the name if you meant that column."));
        return true;
    }

    /** Which values are latent, and whether an ID spans sessions, depend on the population. */
    private void finish() {
        populationIsThere = true;
        attributes.forEach(attribute -> attribute.settle(context, tables));
        if (context.isSimulating()) {
            if (recorded.isEmpty() && context.settings().has(INDIVIDUALS)) {
                context.simulates(INDIVIDUALS, this::write);
            }
            return;
        }
        tables.warnOfStrangers();
        if (!covariates.containsKey(SEX)) {
            // Two sexes betray a misread mark, whether or not a formula uses sex.
            tables.entries(SEX, false);
        }
    }

    private Table write(Simulation simulation) {
        boolean bySession =
                context.population().separatesSessions() && context.sessions().count() > 1;
        List<String> columns = new ArrayList<>(bySession ? List.of("individual", "session") : List.of("individual"));
        columns.addAll(recorded);
        Table.Builder table = Table.builder(new Location("individuals.csv", 1), columns);
        for (Life life : simulation.seen()) {
            List<Object> row = new ArrayList<>(List.of(life.animal().id()));
            if (bySession) {
                row.add(context.sessions().label(life.opens()));
            }
            for (String name : recorded) {
                TraitCovariate covariate = Objects.requireNonNull(covariates.get(name));
                double value = life.trait(covariate.index());
                row.add(
                        covariate.levels().isEmpty()
                                ? value
                                : covariate.levels().get((int) value));
            }
            table.row(row.toArray());
        }
        return table.build();
    }
}
