package org.lisawps.acceptance;

import org.junit.jupiter.api.AfterAll;

/** Tests that publish on the server under test, and leave it without their layers. */
abstract class HostTest {
    @AfterAll
    static void unpublish() {
        Host.unpublishAll();
    }
}
