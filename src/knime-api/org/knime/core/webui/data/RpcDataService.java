package org.knime.core.webui.data;

public final class RpcDataService {
  public static native <S> RpcDataServiceBuilder builder(S handler);

  public static final class RpcDataServiceBuilder {
    public native RpcDataService build();
  }
}
