package twosteps.suite.lemmas;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import twosteps.suite.Claim;
import twosteps.suite.Claims;
import twosteps.suite.internal.checking.GeneratedCases;
import twosteps.suite.verdicts.Reading;

class EveryClaimHasItsPropertiesTest {
    private static String key(Claim claim, Reading reading, boolean generatesCases) {
        return claim.id() + " as " + reading.key() + (generatesCases ? ", for all cases" : "");
    }

    private static Stream<String> needed(Claim claim, Reading reading) {
        Stream<Boolean> kinds = claim.tested().checks(reading).stream().map(GeneratedCases.class::isInstance);
        Stream<Boolean> witness = reading == claim.bestReading() ? Stream.empty() : Stream.of(false);
        return Stream.concat(kinds, witness).distinct().map(generates -> key(claim, reading, generates));
    }

    @Test
    void noCheckOfAnyReadingIsLeftOut() {
        Stream<Method> properties = Stream.of(
                        Section1PreliminariesTest.class,
                        Section2ImpossibilityTest.class,
                        Section3RoutingTest.class,
                        Section4MaintenanceTest.class,
                        Section4FreshNodesTest.class)
                .flatMap(section -> Stream.of(section.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Tag.class));

        assertThat(properties.map(method ->
                        key(ClaimHook.claimOf(method), ClaimHook.readingOf(method), ClaimHook.generatesCases(method))))
                .containsExactlyInAnyOrderElementsOf(Claims.all().stream()
                        .flatMap(claim -> claim.readings().stream().flatMap(reading -> needed(claim, reading)))
                        .toList());
    }
}
