package org.backshift.knime.port;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.backshift.view.View;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/** A view of a node or a port: one self-contained page that never calls back into KNIME. */
public abstract class HtmlView {
  private static final String NOT_EXECUTED =
      "<!DOCTYPE html><html lang=\"en\"><body><p>Execute the node to see its view.</p></body></html>";

  private final String file;
  private final Page.StringSupplier html;

  private HtmlView(String file, Page.StringSupplier html) {
    this.file = file;
    this.html = html;
  }

  /** KNIME keeps a node's view across executions, so the data are fetched whenever it is shown. */
  public static NodeView ofNode(Supplier<Optional<String>> json) {
    return new OfNode(() -> json.get().map(org.backshift.view.Page::html).orElse(NOT_EXECUTED));
  }

  /**
   * Gives executed ports of this class a view. KNIME has no extension point for that, and its
   * desktop lists the views once, at start-up. Of our classes it has by then initialised only the
   * ports' serializers, so they must call this.
   */
  static <T extends PortObject> void registerForPort(
      Class<T> portClass, String label, Function<T, View> view) {
    PortViewFactory<T> factory =
        port -> new OfPort(() -> org.backshift.view.Page.html(view.apply(port).toJson()));
    PortViewManager.registerPortViews(
        portClass, List.of(new PortViewDescriptor(label, factory)), List.of(), List.of(0));
  }

  public Page getPage() {
    return Page.create().fromString(html).relativePath(file);
  }

  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.empty();
  }

  public Optional<RpcDataService> createRpcDataService() {
    return Optional.empty();
  }

  private static final class OfPort extends HtmlView implements PortView {
    /** KNIME gives a port the same address after each execution, and browsers cache by address. */
    OfPort(Page.StringSupplier html) {
      super(UUID.randomUUID() + ".html", html);
    }
  }

  private static final class OfNode extends HtmlView implements NodeView {
    OfNode(Page.StringSupplier html) {
      super("index.html", html);
    }

    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
      return Optional.empty();
    }

    @Override
    public void validateSettings(NodeSettingsRO settings) {
      // The view has no settings.
    }

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO settings) {
      // The view has no settings.
    }
  }
}
