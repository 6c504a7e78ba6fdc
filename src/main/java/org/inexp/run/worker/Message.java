package org.inexp.run.worker;

import org.inexp.run.RunResult;
import org.inexp.run.diagnosis.CheckOutcome;
import org.inexp.run.diagnosis.Inspection;
import org.inexp.run.request.RunRequest;

/** What a worker process and its owner say to each other. A worker has one task at a time. */
sealed interface Message {
  /** Asks for a stored run. Answered by {@link Started}, then {@link Solved}. */
  record SolveTask(RunRequest request, String workspace) implements Message {}

  /** Answered by {@link Inspected}. */
  record InspectTask(RunRequest request) implements Message {}

  /** Answered by {@link Checked}. */
  record CheckTask(RunRequest request) implements Message {}

  /** Starts the JavaScript engine, beside any task. Answered by {@link Warm}. */
  record WarmUp() implements Message {}

  /** Gets the JavaScript compiler up to speed, since a plugin may soon be run. Not answered. */
  record ExpectPlugin() implements Message {}

  /** Steers the task at hand. */
  record Steer(Order order) implements Message {}

  /** The ways to steer a task. */
  enum Order {
    PAUSE,
    RESUME,
    CANCEL
  }

  /** The run is in the store under this number. */
  record Started(long id) implements Message {}

  /** Tells whether JavaScript is compiled. */
  record Warm(boolean compiled) implements Message {}

  /** Says, before a task's answer, that the worker is unfit for another and will exit. */
  record Spent() implements Message {}

  /** The answer to a {@link SolveTask}. */
  record Solved(RunResult result) implements Message {}

  /** The answer to an {@link InspectTask}. */
  record Inspected(Inspection inspection) implements Message {}

  /** The answer to a {@link CheckTask}. */
  record Checked(CheckOutcome report) implements Message {}

  /** The answer to a task that broke down, or whose worker died. */
  record Lost(String reason) implements Message {}
}
