package io.snstream.standalone.demo;

import java.util.List;

/** The rigs of one campaign. */
interface Feed {
    String campaign();

    /** The events of the next tick of the demo's clock. */
    List<RigMessage> next();

    boolean done();
}
