package org.backshift.knime.port;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.backshift.view.Section;
import org.backshift.view.SeriesSource;
import org.backshift.view.Text;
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

/** A view of a node or a port: one page, which asks KNIME only for the series that it lacks. */
public abstract class HtmlView {
  private static final String NOT_EXECUTED =
      View.of("", Section.of("", Text.of("Execute the node to see its view."))).toJson();

  private final String file;
  private final Supplier<String> json;

  private final Supplier<Optional<SeriesSource>> source;

  private HtmlView(String file, Supplier<String> json, Supplier<Optional<SeriesSource>> source) {
    this.source = source;
    this.file = file;
    this.json = json;
  }

  /** KNIME keeps a node's view across executions, so the data are fetched whenever it is shown. */
  public static NodeView ofNode(
      Supplier<Optional<String>> json, Supplier<Optional<SeriesSource>> source) {
    return new OfNode(() -> json.get().orElse(NOT_EXECUTED), source);
  }

  /**
   * Gives executed ports of this class a view. KNIME has no extension point for that, and its
   * desktop lists the views once, at start-up. Of our classes it has by then initialised only the
   * ports' serializers, so they must call this.
   */
  static <T extends PortObject> void registerForPort(
      Class<T> portClass, String label, Function<T, View> view) {
    PortViewFactory<T> factory = port -> new OfPort(() -> view.apply(port));
    PortViewManager.registerPortViews(
        portClass, List.of(new PortViewDescriptor(label, factory)), List.of(), List.of(0));
  }

  public Page getPage() {
    Page.StringSupplier html = () -> org.backshift.view.Page.inKnime(json.get());
    return Page.create().fromString(html).relativePath(file);
  }

  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.empty();
  }

  public Optional<RpcDataService> createRpcDataService() {
    return Optional.of(RpcDataService.builder(new SeriesService(source)).build());
  }

  private static final class OfPort extends HtmlView implements PortView {
    /** KNIME gives a port the same address after each execution, and browsers cache by address. */
    OfPort(Supplier<View> view) {
      super(
          UUID.randomUUID() + ".html",
          () -> view.get().toJson(),
          () -> Optional.ofNullable(view.get().source()));
    }
  }

  private static final class OfNode extends HtmlView implements NodeView {
    OfNode(Supplier<String> json, Supplier<Optional<SeriesSource>> source) {
      super("index.html", json, source);
    }

    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
      return Optional.empty();
    }

    @Override
    public boolean canBeUsedInReport() {
      return true;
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
