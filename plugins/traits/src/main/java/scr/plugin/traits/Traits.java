package scr.plugin.traits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        if (declaration != null && columns.isEmpty() && !context.isSimulating()) {
            throw InputException.at(
                    declaration.location(),
                    "No table of individuals or captures has a column '" + name + "'.",
                    tables.names().isEmpty()
                            ? "Add that column, with NA where the value is unknown."
                            : Names.suggest(name, tables.names()));
        }
        boolean categorical = declaration != null
                ? declaration.isCategorical()
                : columns.stream().noneMatch(Column::isNumeric);
        IndividualCovariate attribute = categorical
                ? new CategoricalTrait(name, declaration, columns)
                : new ContinuousTrait(name, declaration, columns);
        covariates.put(name, attribute.join(context));
        attributes.add(attribute);
        if (attributes.size() == 1) {
            context.simulates(INDIVIDUALS, this::write);
        }
        if (populationIsThere) {
            attribute.settle(context, tables);
        }
    }

    /** Which values are latent, and whether an ID spans sessions, depend on the population. */
    private void finish() {
        populationIsThere = true;
        attributes.forEach(attribute -> attribute.settle(context, tables));
        if (context.isSimulating()) {
            if (attributes.isEmpty() && context.settings().has(INDIVIDUALS)) {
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
        columns.addAll(covariates.keySet());
        Table.Builder table = Table.builder(new Location("individuals.csv", 1), columns);
        for (Life life : simulation.seen()) {
            List<Object> row = new ArrayList<>(List.of(life.animal().id()));
            if (bySession) {
                row.add(context.sessions().label(life.opens()));
            }
            for (TraitCovariate covariate : covariates.values()) {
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
