package org.inexp.run.store;

import java.util.LinkedHashMap;
import java.util.Map;
import org.inexp.input.source.Fingerprint;
import org.inexp.input.source.Fingerprint.Makeup;
import org.inexp.run.request.Lessons;
import org.jspecify.annotations.Nullable;

/** A run's lessons in the store. They are large, so only a run that starts from it reads them. */
final class LessonsPart {
  static final String FINGERPRINT = "fingerprint";
  static final String LEARNT = "learnt";

  private LessonsPart() {}

  static Map<String, byte[]> parts(Lessons lessons) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("objective", fields(lessons.fingerprint().objective()));
    fields.put("region", fields(lessons.fingerprint().region()));
    Map<String, byte[]> parts = new LinkedHashMap<>();
    parts.put(FINGERPRINT, Parts.json(fields));
    if (lessons.learnt().length > 0) {
      parts.put(LEARNT, Blobs.deflated(lessons.learnt()));
    }
    return parts;
  }

  static Lessons read(byte @Nullable [] fingerprint, byte @Nullable [] learnt) {
    if (fingerprint == null) {
      return Lessons.NONE;
    }
    Fields fields = Parts.fields(fingerprint);
    return new Lessons(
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
