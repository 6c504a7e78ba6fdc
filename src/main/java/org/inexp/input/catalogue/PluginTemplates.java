package org.inexp.input.catalogue;

import java.util.List;

/** Examples of a plugin's objective in each of its forms. Each is whole but for a dimension. */
public final class PluginTemplates {
  private PluginTemplates() {}

  public static List<Template> all() {
    return List.of(
        template(
            "terms",
            "a sum, with a model for each term and sparse subgradients",
            """
            export const terms = [0, 1].map(j => ({
              objective: x => Math.abs(x[j] - 1),
              subgradient: x => ({ indices: [j], values: [Math.sign(x[j] - 1)] }),
            }));
            """),
        template(
            "primal",
            "a subproblem's solution, which the result averages",
            """
            const choose = x => (x[0] > 1 ? 1 : 0);
            export const objective = x => (choose(x) - 0.25) * (x[0] - 1);
            export const subgradient = x => ({ vector: { indices: [0], values: [choose(x) - 0.25] }, primal: [choose(x)] });
            """),
        template(
            "several cuts",
            "a list of subgradients, each with its distance from the value",
            """
            export const objective = x => Math.abs(x[0] - 1);
            export const subgradient = x =>
              [1, -1].map(sign => ({ vector: { indices: [0], values: [sign] }, epsilon: objective(x) - sign * (x[0] - 1) }));
            """),
        template(
            "rough value",
            "a value with its error, from a subproblem that stops early",
            """
            let slope;
            export function objective(x, tolerance) {
              const distance = Math.abs(x[0] - 1);
              slope = distance <= tolerance ? 0 : Math.sign(x[0] - 1);
              return { value: slope * (x[0] - 1), error: slope === 0 ? distance : 0 };
            }
            export const subgradient = x => ({ indices: [0], values: [slope] });
            """),
        template(
            "inexp.solve",
            "a linear program as the subproblem, and a cut from its multipliers",
            """
            const shortfall = x => inexp.solve({
              objective: { type: "linear", c: [1] },
              set: { type: "polytope", A: [[-1]], b: [x[0] - 1], lower: 0 },
            });
            export const objective = x => shortfall(x).objective;
            export const subgradient = x => ({ indices: [0], values: [shortfall(x).rowMultipliers[0]] });
            """));
  }

  private static Template template(String name, String summary, String snippet) {
    return new Template(name, List.of(), summary, snippet);
  }
}
