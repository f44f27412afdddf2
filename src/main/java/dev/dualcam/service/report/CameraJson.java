package dev.dualcam.service.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.common.Json;

/** A camera's identity as reports show it. */
public final class CameraJson {
    private CameraJson() {}

    public static ObjectNode of(CameraIdentity identity) {
        ObjectNode node = Json.object()
                .put("name", identity.name())
                .put("chip", identity.chip())
                .put("link", identity.link())
                .put("simulated", identity.simulated())
                .put("monochrome", identity.monochrome());
        ObjectNode details = node.putObject("details");
        identity.details().forEach(details::put);
        return node;
    }
}
