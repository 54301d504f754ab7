package org.addseq.view;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stream that has a display, as have the streams made from it by filter, limit and the like. The
 * display reads a fresh copy, so it does not use the stream up.
 */
public interface PreviewedStream {
  Output preview();

  @SuppressWarnings("unchecked")
  static <T> Stream<T> of(Supplier<Stream<T>> copies, Function<Stream<?>, Output> view) {
    return (Stream<T>) of(copies.get(), copies, view);
  }

  private static Stream<?> of(
      Stream<?> stream, Supplier<? extends Stream<?>> copies, Function<Stream<?>, Output> view) {
    return (Stream<?>)
        Proxy.newProxyInstance(
            PreviewedStream.class.getClassLoader(),
            new Class<?>[] {Stream.class, PreviewedStream.class},
            (proxy, method, arguments) -> {
              if (method.getDeclaringClass() == PreviewedStream.class) {
                return view.apply(copies.get());
              } else if (method.getName().equals("equals")) {
                return proxy == arguments[0];
              }
              Object result = call(method, stream, arguments);
              return method.getReturnType() == Stream.class
                  ? of(
                      (Stream<?>) result,
                      () -> (Stream<?>) call(method, copies.get(), arguments),
                      view)
                  : result;
            });
  }

  private static Object call(Method method, Stream<?> stream, Object @Nullable [] arguments) {
    try {
      return method.invoke(stream, arguments);
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError("Stream's methods are public", e);
    }
  }
}
