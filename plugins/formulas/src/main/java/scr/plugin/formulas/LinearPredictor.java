package scr.plugin.formulas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.FormulaCompiler;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.support.model.Classifier;

/** A sum of {@link Component}s. Natural values are remembered by class, until a parameter that it reads changes. */
final class LinearPredictor implements Predictor {
    private static final int MOST_REMEMBERED = 1 << 12;

    private final Rate rate;
    private final Scope scope;
    private final FormulaCompiler.Host host;
    private final Link link;
    private final Component[] components;
    private final List<Covariate> covariates;
    private final Set<Axis> axes;
    /** The intercept, if the formula has nothing else. */
    private final @Nullable Parameter constant;

    private final Point cursor = new Point();
    private final List<LinearPredictor> parts = new ArrayList<>();
    private final Set<Input> watched = Collections.newSetFromMap(new IdentityHashMap<>());
    private long version = 1;
    private boolean started;
    private boolean classified;
    private @Nullable Classifier classifier;
    private long[] classes = {};
    private long[] stamps = {};
    private double[] values = {};

    LinearPredictor(Rate rate, Scope scope, List<Component> components, FormulaCompiler.Host host) {
        this.host = host;
        this.scope = scope;
        this.rate = rate;
        link = rate.link();
        this.components = components.toArray(new Component[0]);
        covariates = components.stream()
                .flatMap(each -> each.covariates().stream())
                .distinct()
                .toList();
        Set<Axis> all = EnumSet.noneOf(Axis.class);
        covariates.forEach(each -> all.addAll(each.axes()));
        axes = Collections.unmodifiableSet(all);
        constant = covariates.isEmpty() && components.size() == 1
                ? components.get(0).parameters().get(0)
                : null;
        components.forEach(each -> watch(each.parameters()));
    }

    /** Follows the covariates to their own parameters, which are all there once the model has started. */
    void start() {
        watch(covariates);
        started = true;
        version++;
        parts.forEach(LinearPredictor::start);
    }

    private void watch(List<? extends Input> inputs) {
        Deque<Input> pending = new ArrayDeque<>(inputs);
        while (!pending.isEmpty()) {
            Input input = pending.pop();
            if (watched.add(input)) {
                if (input instanceof Parameter parameter) {
                    host.onChange(parameter, () -> version++);
                }
                pending.addAll(input.inputs());
            }
        }
    }

    @Override
    public Rate rate() {
        return rate;
    }

    @Override
    public double linked(Point point) {
        double eta = 0;
        for (Component component : components) {
            eta += component.value(point);
        }
        return eta;
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public List<Covariate> sources() {
        return covariates.stream().flatMap(Derived::untransformed).distinct().toList();
    }

    @Override
    public double linkedAt(ToDoubleFunction<Covariate> values) {
        double eta = 0;
        for (Component component : components) {
            eta += component.valueAt(covariate -> Derived.valueAt(covariate, values));
        }
        return eta;
    }

    @Override
    public double value(Point point) {
        return constant != null ? constant.value() : remembered(point);
    }

    @Override
    public double value(Life life, int t) {
        return constant != null ? constant.value() : remembered(cursor.at(life, t));
    }

    private double remembered(Point point) {
        if (!classified && started) {
            classify();
        }
        if (classifier == null) {
            return link.inverse(linked(point));
        }
        long key = classifier.classOf(point);
        int slot = (int) (key ^ (key >>> 12) ^ (key >>> 24)) & (values.length - 1);
        if (stamps[slot] != version || classes[slot] != key) {
            values[slot] = link.inverse(linked(point));
            classes[slot] = key;
            stamps[slot] = version;
        }
        return values[slot];
    }

    private void classify() {
        classified = true;
        Classifier candidate = new Classifier(covariates);
        if (candidate.count() > 0 && link != Link.IDENTITY) {
            int size = (int) Math.min(MOST_REMEMBERED, Long.highestOneBit(2 * candidate.count() - 1));
            classes = new long[size];
            stamps = new long[size];
            values = new double[size];
            classifier = candidate;
        }
    }

    @Override
    public List<Covariate> covariates() {
        return covariates;
    }

    @Override
    public Set<Axis> axes() {
        return axes;
    }

    @Override
    public long version() {
        return version;
    }

    @Override
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        for (Component component : components) {
            inputs.addAll(component.parameters());
        }
        inputs.addAll(covariates);
        return inputs;
    }

    @Override
    public Optional<Parameter> coefficient(Covariate factor, int level) {
        return Arrays.stream(components)
                .filter(each -> each.covariates().equals(List.of(factor)))
                .flatMap(each -> each.parameter(level).stream())
                .findFirst();
    }

    @Override
    public Predictor part(Predicate<List<Covariate>> test) {
        LinearPredictor part = new LinearPredictor(
                rate,
                scope,
                Arrays.stream(components)
                        .filter(each -> test.test(each.covariates()))
                        .toList(),
                host);
        if (started) {
            part.start();
        } else {
            parts.add(part);
        }
        return part;
    }

    @Override
    public Consumer<double[]> tabulate(int count, IntFunction<Point> points) {
        List<Consumer<double[]>> summands = Arrays.stream(components)
                .map(each -> each.tabulate(count, points))
                .toList();
        return out -> {
            Arrays.fill(out, 0, count, 0);
            for (int k = 0; k < summands.size(); k++) {
                summands.get(k).accept(out);
            }
        };
    }
}
