package org.xmlgraft.event;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProxyReceiverTest {
  /** An event that is added to the interface and not forwarded would vanish in every filter. */
  @Test
  void forwardsEveryMethodOfReceiver() throws ReflectiveOperationException {
    List<String> arrived = new ArrayList<>();
    Object next =
        Proxy.newProxyInstance(
            Receiver.class.getClassLoader(),
            new Class<?>[] {Receiver.class},
            (proxy, method, arguments) -> {
              arrived.add(method.getName());
              return null;
            });
    Receiver forwarding = new ProxyReceiver((Receiver) next);
    for (Method method : Receiver.class.getDeclaredMethods()) {
      arrived.clear();
      method.invoke(
          forwarding,
          Arrays.stream(method.getParameterTypes())
              .map(type -> type == boolean.class ? true : null)
              .toArray());
      assertEquals(List.of(method.getName()), arrived);
    }
  }
}
