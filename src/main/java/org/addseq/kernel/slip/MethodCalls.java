package org.addseq.kernel.slip;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Recognises method calls by their spelling, since the trees carry no types. */
final class MethodCalls {
  private MethodCalls() {}

  /** Returns the name of the method that a tree calls, or "" if it is no call. */
  static String nameOf(@Nullable Tree tree) {
    if (!(tree instanceof MethodInvocationTree call)) {
      return "";
    }
    return call.getMethodSelect() instanceof MemberSelectTree member
        ? member.getIdentifier().toString()
        : call.getMethodSelect().toString();
  }

  /** Returns what stands before the dot of a call. */
  static @Nullable Tree receiverOf(@Nullable Tree tree) {
    return tree instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree member
        ? member.getExpression()
        : null;
  }

  static boolean is(@Nullable Tree tree, String qualifiedName, int argumentCount) {
    return tree instanceof MethodInvocationTree call
        && call.getArguments().size() == argumentCount
        && qualifiedName.endsWith("." + nameOf(call))
        && call.getMethodSelect().toString().equals(qualifiedName);
  }
}
