package org.superpose.problems.pfsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The generator and seeds of Taillard, "Benchmarks for basic scheduling problems" (1993). */
final class Taillard {
    private record Size(int jobs, int machines) {}

    private static final int PER_SIZE = 10;
    private static final long MULTIPLIER = 16_807;
    private static final long MODULUS = 2_147_483_647;
    private static final long LONGEST_TIME = 99;

    private static final List<Size> SIZES = List.of(
            new Size(20, 5),
            new Size(20, 10),
            new Size(20, 20),
            new Size(50, 5),
            new Size(50, 10),
            new Size(50, 20),
            new Size(100, 5),
            new Size(100, 10),
            new Size(100, 20),
            new Size(200, 10),
            new Size(200, 20),
            new Size(500, 20));

    /** A row for each size. */
    private static final String SEEDS = """
            873654221 379008056 1866992158 216771124 495070989 402959317 1369363414 2021925980 573109518 88325120
            587595453 1401007982 873136276 268827376 1634173168 691823909 73807235 1273398721 2065119309 1672900551
            479340445 268827376 1958948863 918272953 555010963 2010851491 1519833303 1748670931 1923497586 1829909967
            1328042058 200382020 496319842 1203030903 1730708564 450926852 1303135678 1273398721 587288402 248421594
            1958948863 575633267 655816003 1977864101 93805469 1803345551 49612559 1899802599 2013025619 578962478
            1539989115 691823909 655816003 1315102446 1949668355 1923497586 1805594913 1861070898 715643788 464843328
            896678084 1179439976 1122278347 416756875 267829958 1835213917 1328833962 1418570761 161033112 304212574
            1539989115 655816003 960914243 1915696806 2013025619 1168140026 1923497586 167698528 1528387973 993794175
            450926852 1462772409 1021685265 83696007 508154254 1861070898 26482542 444956424 2115448041 118254244
            471503978 1215892992 135346136 1602504050 160037322 551454346 519485142 383947510 1968171878 540872513
            2013025619 475051709 914834335 810642687 1019331795 2056065863 1342855162 1325809384 1988803007 765656702
            1368624604 450181436 1927888393 1759567256 606425239 19268348 1298201670 2041736264 379756761 28837162
            """;

    private Taillard() {}

    /** Generates the instance with this number, from 1 to 120. */
    static FlowShop generate(int number) {
        Size size = SIZES.get((number - 1) / PER_SIZE);
        double[][] times = new double[size.jobs()][size.machines()];
        long state = Long.parseLong(SEEDS.split("\\s", -1)[number - 1]);
        for (int machine = 0; machine < size.machines(); machine++) {
            for (double[] job : times) {
                state = state * MULTIPLIER % MODULUS;
                long time = 1 + LONGEST_TIME * state / MODULUS;
                job[machine] = (double) time;
            }
        }
        return FlowShop.numbered(times);
    }

    /** Groups the first 120 names into suites such as {@code taillard-50x20}. */
    static Map<String, List<String>> bySize(List<String> names) {
        Map<String, List<String>> suites = new LinkedHashMap<>();
        for (int i = 0; i < SIZES.size(); i++) {
            Size size = SIZES.get(i);
            suites.put(
                    "taillard-" + size.jobs() + "x" + size.machines(), names.subList(i * PER_SIZE, (i + 1) * PER_SIZE));
        }
        return suites;
    }
}
