package org.inexp.workbench.problems;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JTree;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeNode;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.inexp.workbench.problems.Library.Entry;
import org.inexp.workbench.problems.Library.Group;
import org.inexp.workbench.ui.Theme;
import org.inexp.workbench.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** The problems to choose from. The open one is selected, and unsaved ones carry a dot. */
public final class ProblemTree extends JTree {
  private final DefaultMutableTreeNode root = new DefaultMutableTreeNode();
  private Optional<Path> current = Optional.empty();
  private Set<Path> unsaved = Set.of();
  private boolean updating;

  public ProblemTree(LibraryModel model, Consumer<Path> onChoice) {
    Widgets.named("Problems", this);
    setModel(new DefaultTreeModel(root));
    setRootVisible(false);
    setShowsRootHandles(true);
    setBorder(BorderFactory.createEmptyBorder(0, UIScale.scale(3), UIScale.scale(4), 0));
    setCellRenderer(new Cells());
    getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    ToolTipManager.sharedInstance().registerComponent(this);
    addTreeSelectionListener(
        event -> {
          if (!updating && valueOf(getLastSelectedPathComponent()) instanceof Entry entry) {
            onChoice.accept(entry.file());
          }
        });
    model.changed.follow(() -> rebuild(model.library()));
  }

  /** A long name is cut short, and its tooltip has the rest. */
  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  /** The menu acts on the open file, so the one under the pointer is opened. */
  @Override
  public @Nullable Point getPopupLocation(@Nullable MouseEvent event) {
    if (event != null) {
      setSelectionRow(getClosestRowForLocation(event.getX(), event.getY()));
    }
    return null;
  }

  /** Selects a file without opening it again. */
  public void select(Optional<Path> file) {
    current = file;
    updating = true;
    clearSelection();
    for (TreeNode node : Collections.list(root.depthFirstEnumeration())) {
      if (valueOf(node) instanceof Entry entry && file.equals(Optional.of(entry.file()))) {
        TreePath path = new TreePath(((DefaultMutableTreeNode) node).getPath());
        setSelectionPath(path);
        makeVisible(path);
        Rectangle row = getPathBounds(path);
        if (row != null && isShowing()) {
          scrollRectToVisible(new Rectangle(0, row.y, 1, row.height));
        }
      }
    }
    updating = false;
  }

  public void markUnsaved(Set<Path> files) {
    if (!files.equals(unsaved)) {
      unsaved = Set.copyOf(files);
      treeDidChange();
      setCellRenderer(new Cells());
    }
  }

  private void rebuild(Library library) {
    Set<String> collapsed = new HashSet<>();
    for (int row = 0; row < getRowCount(); row++) {
      if (valueOf(getPathForRow(row).getLastPathComponent()) instanceof Group group
          && isCollapsed(row)) {
        collapsed.add(group.title());
      }
    }
    updating = true;
    root.removeAllChildren();
    ((DefaultTreeModel) getModel()).reload();
    for (Group group : library.groups()) {
      DefaultMutableTreeNode heading = new DefaultMutableTreeNode(group);
      group.entries().forEach(entry -> heading.add(new DefaultMutableTreeNode(entry)));
      ((DefaultTreeModel) getModel()).insertNodeInto(heading, root, root.getChildCount());
      expandPath(
          new TreePath(collapsed.contains(group.title()) ? root.getPath() : heading.getPath()));
    }
    select(current);
  }

  private static @Nullable Object valueOf(@Nullable Object node) {
    return node instanceof DefaultMutableTreeNode known ? known.getUserObject() : null;
  }

  @Override
  public String convertValueToText(
      Object node, boolean selected, boolean expanded, boolean leaf, int row, boolean focused) {
    if (valueOf(node) instanceof Entry entry) {
      return unsaved.contains(entry.file()) ? entry.title() + " •" : entry.title();
    }
    return valueOf(node) instanceof Group group ? group.title() : "";
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    TreePath path = getPathForLocation(event.getX(), event.getY());
    return path != null && valueOf(path.getLastPathComponent()) instanceof Entry entry
        ? entry.title() + "\n" + entry.file()
        : null;
  }

  private static final class Cells extends DefaultTreeCellRenderer {
    @Override
    public Component getTreeCellRendererComponent(
        JTree tree,
        Object node,
        boolean selected,
        boolean expanded,
        boolean leaf,
        int row,
        boolean focused) {
      super.getTreeCellRendererComponent(tree, node, selected, expanded, leaf, row, focused);
      setFont(leaf ? tree.getFont() : UIManager.getFont("semibold.font"));
      if (!leaf) {
        setForeground(Theme.color("muted"));
      }
      return this;
    }
  }
}
