package org.superpose.plugins.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.api.InputException;

class MasterTest {
    @ParameterizedTest
    @ValueSource(strings = {"local", "local[4]", "local[*]", "spark://127.0.0.1:7077"})
    void theseNeedNoNetwork(String url) {
        assertThat(Master.parse(url).isOnLoopback()).isTrue();
    }

    @Test
    void aMasterMayHaveStandBys() {
        assertThat(Master.parse("spark://127.0.0.1:7077,127.0.0.1:7078").addresses())
                .extracting(InetSocketAddress::getPort)
                .containsExactly(7077, 7078);
    }

    @Test
    void aMasterOfUnknownAddressIsNotTakenToBeOnThisMachine() {
        Master master = new Master("spark://head:7077", List.of(InetSocketAddress.createUnresolved("head", 7077)));
        assertThat(master.isOnLoopback()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "yarn",
                "local[0]",
                "local[two]",
                "127.0.0.1:7077",
                "spark://",
                "spark://127.0.0.1",
                "spark://127.0.0.1:70777",
                "spark://127.0.0.1:7077/",
                "spark://127.0.0.1:7077,"
            })
    void anotherFormIsRefusedWithTheRightOnes(String url) {
        assertThatThrownBy(() -> Master.parse(url))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("spark://HOST:PORT", "local[N]", "'" + url + "'");
    }
}
