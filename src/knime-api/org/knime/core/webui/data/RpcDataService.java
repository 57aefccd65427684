package org.knime.core.webui.data;

import java.util.List;
import java.util.Map;

public final class RpcDataService {
  public static native <S> RpcDataServiceBuilder builder(S handler);

  public static final class RpcDataServiceBuilder {
    public native RpcDataService build();
  }

  public interface WildcardHandler {
    Object handleRequest(String method, List<Object> parameters);

    Object handleRequest(String method, Map<String, Object> parameters);
  }
}
