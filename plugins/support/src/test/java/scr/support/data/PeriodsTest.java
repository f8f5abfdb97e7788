package scr.support.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsTest {
    private static Periods periods(String labels) {
        return new Periods(List.of(labels.split(";", -1)), false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            28/11/2023;27/02/2024;28/05/2024 | 0.249
            11/28/23;2/27/24                 | 0.249
            20231128;20240227                | 0.249
            28-Nov-23;27-Feb-24              | 0.249
            1. März 2021;1. Juni 2021        | 0.252
            May;June;July                    | 0.083
            Nov;Dec;Jan                      | 0.083
            Dec 2020;Mar 2021                | 0.25
            2020-11;2021-05                  | 0.5
            Q4 2020;Q1 2021                  | 0.25
            2019/20;2020/21                  | 1
            Summer 2021;Autumn 2021;Summer 2022 | 0.25
            Autumn 2021;Winter 2021/22       | 0.25
            """)
    void labelsGiveTheirOrderAndTheFirstInterval(String labels, double interval) {
        List<String> inOrder = List.of(labels.split(";", -1));
        List<String> sorted = inOrder.stream().sorted().toList();
        Periods periods = new Periods(sorted, false);
        double[] years = periods.years().orElseThrow();
        assertThat(periods.order()).contains(inOrder);
        assertThat(years[sorted.indexOf(inOrder.get(1))] - years[sorted.indexOf(inOrder.get(0))])
                .isCloseTo(interval, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"01/02/2024;02/01/2024", "dry;wet", "March;October", "Autumn 2021;Spring 2022;Winter 2021"})
    void anOrderThatCannotBeToldIsNotGuessed(String labels) {
        assertThat(periods(labels).order()).isEmpty();
        assertThat(periods(labels).years()).isEmpty();
    }

    @Test
    void aSeriesHasAnOrderButNoTimes() {
        assertThat(periods("s10;s2;S3").order()).contains(List.of("s2", "S3", "s10"));
        assertThat(periods("2021b;2021a").order()).contains(List.of("2021a", "2021b"));
        assertThat(periods("2019;2020").years()).isEmpty();
    }

    @Test
    void aListSettlesTheDoubtAndAnAssumptionIsStated() {
        assertThat(new Periods(List.of("October", "March"), true).years().orElseThrow()[1])
                .isCloseTo(5 / 12.0, within(1e-9));
        assertThat(periods("Spring 2021;Autumn 2021").assumption()).contains("northern");
        assertThat(periods("May;June").assumption()).isEmpty();
    }
}
