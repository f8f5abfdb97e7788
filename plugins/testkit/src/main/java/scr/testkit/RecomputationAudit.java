package scr.testkit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.model.Coupling;
import scr.api.model.Factor;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.sampling.Update;
import scr.core.engine.ChangeObserver;
import scr.core.engine.LifeState;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.support.model.InputGraph;

/** Checks a chain's caches and running sums against full recomputation, and explains the largest difference. */
final class RecomputationAudit implements ChangeObserver {
    private final Model model;
    private final MarkovChain chain;
    private String update = "";
    private String move = "";
    private double before;
    private int checks;
    private double worst;
    private String explanation = "";

    RecomputationAudit(MarkovChain chain) {
        this.chain = chain;
        model = chain.model();
    }

    /** Runs sweeps, and checks each accepted change to a life and the state that each update leaves. */
    void run(int sweeps) {
        chain.observe(this);
        for (int k = 0; k < sweeps; k++) {
            for (Update step : chain.updates()) {
                update = step.getClass().getName();
                // Only a cache that is full can be seen to go stale.
                chain.logDensity();
                step.run(false);
                move = "changed parameters";
                check(chain.logDensity());
            }
        }
    }

    @Override
    public void before(Life was, Life now) {
        move = describe(was, now);
        before = total(entries(false));
    }

    @Override
    public void after(double difference) {
        check(before + difference);
    }

    /** Returns what a draft changes in the life that it is about to replace. */
    private String describe(Life was, Life now) {
        List<String> changes = new ArrayList<>();
        if (was.entry() != now.entry()) {
            changes.add("entry from " + session(was.entry()) + " to " + session(now.entry()));
        }
        if (was.last() != now.last()) {
            changes.add("last session alive from " + session(was.last()) + " to " + session(now.last()));
        }
        if (was.cause() != now.cause()) {
            changes.add("cause of death");
        }
        for (int t = now.firstCentre(); t <= now.lastCentre(); t++) {
            if (was.hasCentre(t) && (was.x(t) != now.x(t) || was.y(t) != now.y(t))) {
                changes.add("centre in " + session(t));
            }
        }
        if (IntStream.range(0, model.traits().size()).anyMatch(k -> was.trait(k) != now.trait(k))) {
            changes.add("traits");
        }
        return "changed the " + String.join(" and the ", changes) + " of the life in slot " + now.slot();
    }

    private String session(int t) {
        return t < 0 || t == Life.NEVER ? "none" : "session " + model.sessions().label(t);
    }

    /** Recomputes everything, and compares it with the caches and with the total that the last move implied. */
    private void check(double implied) {
        Map<Entry, Double> held = entries(true);
        chain.refresh();
        Map<Entry, Double> fresh = entries(false);
        double total = total(fresh);
        double error = Math.max(Math.abs(implied - total), Math.abs(total(held) - total));
        checks++;
        if (!Double.isNaN(worst) && !(error <= worst)) {
            worst = error;
            explanation = culprit(held, fresh, error) + ", after " + update + " " + move + ".";
        }
        chain.logDensity();
    }

    /** One term of a factor, or with a slot of -1 its total. */
    private record Entry(int factor, int slot, int t) {}

    /** Returns every term and total: as the chain holds them, or from the factors alone with no speed hook. */
    private Map<Entry, Double> entries(boolean held) {
        Map<Entry, Double> entries = new LinkedHashMap<>();
        for (int f = 0; f < model.factors().size(); f++) {
            Factor factor = model.factors().get(f);
            double sum = 0;
            if (factor instanceof LifeFactor terms) {
                for (int slot = 0; slot < model.lives().size(); slot++) {
                    LifeState life = model.lives().get(slot);
                    for (int t = life.firstTerm(terms.role()); t <= life.lastTerm(terms.role()); t++) {
                        double term = held ? chain.heldTerm(terms, slot, t) : terms.logDensity(life, t);
                        entries.put(new Entry(f, slot, t), term);
                        sum += term;
                    }
                }
            }
            entries.put(new Entry(f, -1, 0), held || !(factor instanceof LifeFactor) ? chain.heldTotal(factor) : sum);
        }
        return entries;
    }

    private static double total(Map<Entry, Double> entries) {
        return entries.entrySet().stream()
                .filter(each -> each.getKey().slot() < 0)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** Names the term that differs most; failing that, the total; failing that, the couplings. */
    private String culprit(Map<Entry, Double> cached, Map<Entry, Double> fresh, double error) {
        ToDoubleFunction<Entry> gap =
                entry -> Math.abs(cached.getOrDefault(entry, 0.0) - fresh.getOrDefault(entry, 0.0));
        for (boolean totals : new boolean[] {false, true}) {
            Optional<Entry> stale = cached.keySet().stream()
                    .filter(entry -> (entry.slot() < 0) == totals)
                    .max(Comparator.comparingDouble(gap))
                    .filter(entry -> !(gap.applyAsDouble(entry) < error / cached.size()));
            if (stale.isPresent()) {
                Entry entry = stale.get();
                String factor = model.factors().get(entry.factor()).getClass().getName();
                return (totals
                                ? "The total of " + factor
                                : "The term of " + factor + " for slot " + entry.slot() + " in " + session(entry.t()))
                        + " was held as " + cached.get(entry) + ", but is " + fresh.get(entry);
            }
        }
        return "The change in log density is off by " + error + " as proposed by the couplings "
                + model.factors().stream()
                        .flatMap(factor -> new InputGraph().find(factor, Coupling.class).stream())
                        .map(each -> each.getClass().getName())
                        .distinct()
                        .toList();
    }

    /** Returns how many states were checked. */
    int checks() {
        return checks;
    }

    /** Returns the largest difference in log density; NaN if a density was not finite. */
    double worst() {
        return worst;
    }

    /** Returns a sentence that names the factor, the session and the move behind {@link #worst}. */
    String explanation() {
        return explanation;
    }
}
