package org.inexp.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inexp.core.Condition;
import org.inexp.core.Phase;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.inexp.input.options.MethodOptions;
import org.inexp.input.options.SolverOption;
import org.inexp.run.output.JsonOutput;
import org.inexp.run.request.Parent;

/**
 * A run as a list shows it.
 *
 * @param id its number in the store; 0 if it is not stored
 * @param revision grows with each change to the run
 * @param name the user's name for it, or an empty text
 * @param problem the problem's name
 * @param file the problem's path, on the machine that ran it
 * @param options the file's solver block overlaid with the user's options, without defaults
 * @param parameters the plugin parameters that the user set
 * @param parent the run that it started from, if any
 */
public record RunSummary(
    long id,
    long revision,
    long startedMillis,
    String name,
    String note,
    String problem,
    String file,
    Map<String, String> options,
    Map<String, String> parameters,
    Parent parent,
    Outcome outcome) {

  /** Returns the user's name for the run, or else the problem's. */
  public String title() {
    return name.isEmpty() ? problem : name;
  }

  /** Returns the method that was asked for. The outcome's plan says what ran. */
  public MethodDescriptor method() {
    return MethodOptions.chosen(options);
  }

  /**
   * Returns the name of the phase that took the step from iterate k, or the last step if k is past
   * it. A run that has no plan is taken to be its method's throughout.
   */
  public String phaseAt(int k) {
    String name = MethodOptions.spelling(method(), SolverOption.METHOD);
    int first = 0;
    for (Phase phase : outcome.plan()) {
      name = first <= k ? phase.name() : name;
      first += phase.iterations();
    }
    return name;
  }

  /** Returns the fields of the JSON result, in a map that the caller may add to. */
  Map<String, Object> resultFields(RunAnswer answer) {
    Map<String, Object> fields = briefFields(answer.conditions());
    fields.put("x", answer.x());
    fields.put("primal", answer.primal());
    fields.put("conditions", Conditions.objects(answer.conditions()));
    return fields;
  }

  /**
   * Returns the fields of the JSON result as a list of runs has them: no vectors or "conditions".
   */
  public Map<String, Object> briefFields(List<Condition> conditions) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("run", id == 0 ? JsonOutput.NULL : id);
    fields.put("from", parent.id() == 0 ? JsonOutput.NULL : parent.id());
    fields.put("status", outcome.status().label());
    fields.put("message", outcome.message());
    fields.put("objective", outcome.objective());
    fields.put("bound", outcome.bound());
    fields.put("gap", outcome.gap());
    fields.put("iterations", outcome.iterations());
    fields.put("levels", outcome.levels());
    fields.put("objectiveCalls", outcome.objectiveCalls());
    fields.put("oracleCalls", outcome.oracleCalls());
    fields.put("seconds", outcome.seconds());
    fields.put("plan", outcome.planFields());
    fields.putAll(Conditions.fields(conditions));
    return fields;
  }

  public RunSummary with(Outcome later) {
    return new RunSummary(
        id, revision, startedMillis, name, note, problem, file, options, parameters, parent, later);
  }

  public RunSummary withId(long stored) {
    return new RunSummary(
        stored,
        revision,
        startedMillis,
        name,
        note,
        problem,
        file,
        options,
        parameters,
        parent,
        outcome);
  }
}
