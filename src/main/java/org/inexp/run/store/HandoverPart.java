package org.inexp.run.store;

import java.util.Map;
import org.inexp.input.source.Fingerprint;
import org.inexp.input.source.Fingerprint.Makeup;
import org.inexp.run.request.Handover;
import org.jspecify.annotations.Nullable;

/** A run's handover in the store. It is large, so only a run that starts from it reads it. */
final class HandoverPart {
  static final String FINGERPRINT = "fingerprint";
  static final String LEARNT = "learnt";

  private HandoverPart() {}

  static Map<String, byte[]> ofFingerprint(Fingerprint fingerprint) {
    return Map.of(
        FINGERPRINT,
        Parts.json(
            Map.of(
                "objective",
                fields(fingerprint.objective()),
                "region",
                fields(fingerprint.region()))));
  }

  static Map<String, byte[]> ofLearnt(byte[] learnt) {
    return learnt.length == 0 ? Map.of() : Map.of(LEARNT, Blobs.deflated(learnt));
  }

  static Handover read(byte @Nullable [] fingerprint, byte @Nullable [] learnt) {
    if (fingerprint == null) {
      return Handover.NONE;
    }
    Fields fields = Parts.fields(fingerprint);
    return new Handover(
        new Fingerprint(makeup(fields.object("objective")), makeup(fields.object("region"))),
        Blobs.inflated(learnt));
  }

  private static Map<String, Object> fields(Makeup makeup) {
    return Map.of(
        "digests", makeup.digests(), "lateFiles", makeup.lateFiles(), "doubt", makeup.doubt());
  }

  private static Makeup makeup(Fields fields) {
    return new Makeup(
        fields.object("digests").asTexts(),
        fields.object("lateFiles").asTexts(),
        fields.text("doubt"));
  }
}
