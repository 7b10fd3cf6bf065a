package twosteps.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void aRangeHoldsBothItsEnds() {
        assertThat(Grid.of(List.of("late=0:2,7", "c=0.5:1:1/4")).describe()).isEqualTo("late=0,1,2,7 c=0.5,0.75,1");
    }
}
