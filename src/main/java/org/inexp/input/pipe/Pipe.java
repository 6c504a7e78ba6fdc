package org.inexp.input.pipe;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Queue;
import org.inexp.core.ProblemException;
import org.inexp.input.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The talk with the program that started this process. A thread of its own listens, so that the
 * program's end is noticed at once, even while the solver asks for nothing.
 */
public final class Pipe {
  private static final String GREETING = "inexp pipe 1\n";
  private static final String HUNG_UP = "The program closed the pipe.";
  private static final int BUFFER_BYTES = 1 << 16;

  private final OutputStream out;
  private final Object writing = new Object();
  private final Queue<Frame> received = new ArrayDeque<>();
  private @Nullable String fault;
  private Runnable onHangUp = () -> {};
  private boolean hungUp;
  private boolean finished;
  private long calls;

  private Pipe(OutputStream out) {
    this.out = out;
  }

  /** Greets the program, and starts to listen. */
  public static Pipe open(InputStream in, OutputStream out) {
    Pipe pipe = new Pipe(out);
    try {
      out.write(GREETING.getBytes(StandardCharsets.US_ASCII));
      out.flush();
    } catch (IOException gone) {
      pipe.hangUp();
    }
    Thread listener = new Thread(() -> pipe.listen(in), "inexp-pipe");
    listener.setDaemon(true);
    listener.start();
    return pipe;
  }

  /** Runs an action when the program closes its end or dies, and at once if it has done so. */
  public synchronized void onHangUp(Runnable action) {
    onHangUp = action;
    if (hungUp) {
      action.run();
    }
  }

  /** Sends the result. No call follows it. */
  public void finish(String json) {
    synchronized (writing) {
      send(new Frame(Frame.RESULT, json.getBytes(StandardCharsets.UTF_8)));
      finished = true;
    }
  }

  /** Waits for the text that describes the problem. */
  String description() {
    return receive(Frame.PROBLEM, "the problem").text();
  }

  /** Calls one of the program's functions, and returns the numbers of its answer. */
  DoubleBuffer call(int function, double allowance, double[] x) {
    refuseAfterFault();
    send(Frame.call(++calls, function, allowance, x));
    DoubleBuffer answer = receive(Frame.ANSWER, "an answer").numbers();
    // An answer that belongs to another point would make the proof false.
    if (!answer.hasRemaining() || answer.get() != calls) {
      throw fail(Frame.breach("an answer that does not begin with its call's number, " + calls));
    }
    return answer;
  }

  private void listen(InputStream in) {
    InputStream buffered = new BufferedInputStream(in, BUFFER_BYTES);
    try {
      try {
        while (true) {
          deliver(Frame.read(buffered));
        }
      } catch (ProblemException breach) {
        fail(breach);
      } catch (OutOfMemoryError e) {
        fail(new ProblemException("The program's message does not fit: " + Limits.memoryAdvice()));
      }
      // The program must not be left blocked in a write.
      buffered.transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      // However the input ends, the program wants no more.
    }
    hangUp();
  }

  /** The run is cancelled first, so that the call that now fails is not taken for a fault. */
  private synchronized void hangUp() {
    hungUp = true;
    onHangUp.run();
    fail(new ProblemException(HUNG_UP));
  }

  private void send(Frame frame) {
    synchronized (writing) {
      try {
        if (!finished) {
          frame.write(out);
        }
      } catch (IOException gone) {
        hangUp();
      }
    }
  }

  private synchronized void deliver(Frame frame) {
    received.add(frame);
    notifyAll();
  }

  private synchronized Frame receive(int kind, String wanted) {
    try {
      while (received.isEmpty()) {
        refuseAfterFault();
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw fail(new ProblemException("The wait for the program was interrupted."));
    }
    Frame frame = received.remove();
    if (frame.kind() == Frame.FAULT) {
      throw fail(new ProblemException(frame.text()));
    } else if (frame.kind() != kind) {
      throw fail(Frame.breach("a frame of kind " + (char) frame.kind() + " in place of " + wanted));
    }
    return frame;
  }

  /** Ends all calls. The solver may try another after a fault, and the program is spared it. */
  private synchronized ProblemException fail(ProblemException cause) {
    if (fault == null) {
      fault = cause.getMessage();
    }
    notifyAll();
    return cause;
  }

  private synchronized void refuseAfterFault() {
    if (fault != null) {
      throw new ProblemException(fault);
    }
  }
}
