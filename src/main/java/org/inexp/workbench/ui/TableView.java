package org.inexp.workbench.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import org.inexp.report.table.Table;
import org.jspecify.annotations.Nullable;

/** Shows a table of a report, and copies it as Markdown, as LaTeX or for a spreadsheet. */
public final class TableView extends JPanel {
  private static final int ROWS_IN_VIEW = 16;
  private static final int ROWS_MEASURED = 100;
  private static final int CELL_PADDING = 18;
  private static final int WIDEST_COLUMN_IN_LETTERS = 26;

  private Table shown = new Table(List.of(), List.of());
  private List<Long> runs = List.of();
  private final Model model = new Model();
  private final JTable table =
      new JTable(model) {
        /** A little spare width is shared out, and a wide table scrolls. */
        @Override
        public boolean getScrollableTracksViewportWidth() {
          int needed = getPreferredSize().width;
          return needed < getParent().getWidth() && getParent().getWidth() < 2 * needed;
        }
      };

  /** Makes a bare table, which is copied through its context menu. */
  public TableView(String name) {
    super(new BorderLayout());
    Widgets.named(name, table).setFillsViewportHeight(true);
    Widgets.passKeys(table);
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.getTableHeader().setReorderingAllowed(false);
    table.setComponentPopupMenu(
        Widgets.popup(
            List.of(
                copy("Copy as Markdown", Table::markdown),
                copy("Copy as LaTeX", Table::latex),
                copy("Copy for a spreadsheet", Table::tsv))));
    // Swing's own copy would put the cells on the clipboard as HTML and as live formulas.
    table.getActionMap().put("copy", copy("Copy", Table::tsv));
    add(Widgets.scrolling(table));
  }

  /** Makes a table under a heading, with buttons that copy it. */
  public static TableView titled(String title) {
    TableView view = new TableView(title);
    JPanel header =
        Widgets.header(
            title,
            Widgets.muted("Copy as"),
            Widgets.link(view.copy("Markdown", Table::markdown)),
            Widgets.link(view.copy("LaTeX", Table::latex)));
    // The table takes the focus, and its menu serves the keyboard.
    Stream.of(header.getComponents()).forEach(part -> part.setFocusable(false));
    view.add(Widgets.styled("paper", header), BorderLayout.NORTH);
    return view;
  }

  private Command copy(String name, Function<Table, String> format) {
    return new Command(name, () -> toClipboard(format.apply(shown)));
  }

  public static void toClipboard(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  /** Makes a table's column titles line up with their cells. */
  public static void alignTitle(TableColumn column, boolean numeric) {
    TableCellRenderer aligned =
        (table, title, selected, focused, row, index) -> {
          Component cell =
              table
                  .getTableHeader()
                  .getDefaultRenderer()
                  .getTableCellRendererComponent(table, title, selected, focused, row, index);
          if (cell instanceof JLabel label) {
            label.setHorizontalAlignment(numeric ? SwingConstants.RIGHT : SwingConstants.LEFT);
          }
          return cell;
        };
    column.setHeaderRenderer(aligned);
  }

  /** Lets the user select one row at a time, and calls a listener after each change. */
  public void onSelection(Runnable listener) {
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getSelectionModel().addListSelectionListener(event -> listener.run());
  }

  /** Returns the selected row, or −1. */
  public int selectedRow() {
    return table.getSelectedRow();
  }

  /** Selects the first row, unless one is selected. */
  public void selectARow() {
    if (selectedRow() < 0 && table.getRowCount() > 0) {
      table.setRowSelectionInterval(0, 0);
    }
  }

  /** Shows a table with a row for each of some runs, which carries that run's colour. */
  public void display(Table next, List<Long> runIds) {
    runs = runIds;
    display(next);
  }

  public void display(Table next) {
    boolean sameColumns = next.columns().equals(shown.columns());
    boolean sameSize = next.rows().size() == shown.rows().size();
    shown = next;
    if (!sameColumns) {
      model.fireTableStructureChanged();
    } else if (!sameSize) {
      model.fireTableDataChanged();
    }
    List<List<String>> measured = sample(shown.rows());
    for (int index = 0; index < shown.columns().size(); index++) {
      fit(index, measured);
    }

    int height = table.getRowHeight() * Math.min(model.getRowCount(), ROWS_IN_VIEW);
    table.setPreferredScrollableViewportSize(new Dimension(table.getPreferredSize().width, height));
    revalidate();
    table.repaint();
  }

  /** Returns the first rows and some from all over, since a sorted table changes on the way. */
  private static List<List<String>> sample(List<List<String>> rows) {
    int stride = 1 + rows.size() / ROWS_MEASURED;
    return IntStream.iterate(
            0, row -> row < rows.size(), row -> row + (row < ROWS_MEASURED ? 1 : stride))
        .mapToObj(rows::get)
        .toList();
  }

  private void fit(int index, List<List<String>> measured) {
    boolean numeric = shown.columns().get(index).numeric();
    boolean dotted = index == 0 && !runs.isEmpty();
    DefaultTableCellRenderer cells = dotted ? new RunCells() : new DefaultTableCellRenderer();
    cells.setHorizontalAlignment(numeric ? SwingConstants.RIGHT : SwingConstants.LEFT);
    TableColumn column = table.getColumnModel().getColumn(index);
    column.setCellRenderer(cells);
    alignTitle(column, numeric);
    FontMetrics metrics = table.getFontMetrics(table.getFont());
    int width = metrics.stringWidth(model.getColumnName(index));
    for (List<String> row : measured) {
      width = Math.max(width, metrics.stringWidth(row.get(index)));
    }
    int widest = WIDEST_COLUMN_IN_LETTERS * metrics.charWidth('m');
    column.setPreferredWidth(
        Math.min(width + UIScale.scale(dotted ? 2 * CELL_PADDING : CELL_PADDING), widest));
  }

  private final class RunCells extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner,
        @Nullable Object text,
        boolean selected,
        boolean focused,
        int row,
        int column) {
      super.getTableCellRendererComponent(owner, text, selected, focused, row, column);
      setIcon(Glyph.ofRun(runs.get(row)));
      return this;
    }
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return shown.rows().size();
    }

    @Override
    public int getColumnCount() {
      return shown.columns().size();
    }

    @Override
    public String getColumnName(int column) {
      return shown.columns().get(column).title();
    }

    @Override
    public String getValueAt(int row, int column) {
      return shown.rows().get(row).get(column);
    }
  }
}
