package scr.plugin.samplers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import scr.api.model.Factor;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/** Updates together the parameters that one part added and that meet in some factor. */
final class ParameterBlocks implements Sampler {
    @Override
    public String name() {
        return "parameter-blocks";
    }

    @Override
    public String summary() {
        return "Updates related parameters together, by over-relaxed Newton steps and a random walk.";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        List<Parameter> open = unknowns.parameters();
        unknowns.claim(open);
        Map<String, List<Parameter>> byPart =
                open.stream().collect(Collectors.groupingBy(Parameter::block, LinkedHashMap::new, Collectors.toList()));
        List<List<Parameter>> blocks = new ArrayList<>();
        for (List<Parameter> part : byPart.values()) {
            for (List<Parameter> block : connected(part, chain)) {
                // A Hessian of thousands of entries costs more than it gains.
                int pieces = (block.size() + BlockUpdate.LARGEST - 1) / BlockUpdate.LARGEST;
                for (int k = 0; k < pieces; k++) {
                    int from = k * block.size() / pieces;
                    blocks.add(block.subList(from, (k + 1) * block.size() / pieces));
                }
            }
        }
        return List.of(new BlockScheduler(chain, blocks));
    }

    private static Collection<List<Parameter>> connected(List<Parameter> parameters, Chain chain) {
        int[] group = IntStream.range(0, parameters.size()).toArray();
        for (Factor factor : chain.factors()) {
            Set<Integer> met = new TreeSet<>();
            for (int k = 0; k < group.length; k++) {
                if (chain.reads(factor, parameters.get(k))) {
                    met.add(group[k]);
                }
            }
            for (int k = 0; k < group.length; k++) {
                group[k] = met.contains(group[k]) ? met.iterator().next() : group[k];
            }
        }
        Map<Integer, List<Parameter>> groups = new TreeMap<>();
        for (int k = 0; k < group.length; k++) {
            groups.computeIfAbsent(group[k], key -> new ArrayList<>()).add(parameters.get(k));
        }
        return groups.values();
    }
}
