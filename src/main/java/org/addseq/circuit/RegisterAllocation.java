package org.addseq.circuit;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Gives each gate a variable, and reuses one as soon as its value has been read for the last time.
 * This linear scan needs the fewest variables that the order of the gates allows. Output k is left
 * in variable k; if it repeats an earlier output, that variable is kept free for a copy. Inputs and
 * constants take a variable only if they are outputs.
 */
public final class RegisterAllocation {
  public static final int NONE = -1;

  private final int[] registers;
  private final int count;

  public RegisterAllocation(Netlist netlist) {
    int size = netlist.gates().size();
    int[] lastRead = new int[size];
    for (int i = 0; i < size; i++) {
      for (int operand : netlist.gate(i).operands()) {
        lastRead[operand] = i;
      }
    }
    netlist.outputs().forEach(output -> lastRead[output] = size);
    registers = new int[size];
    BitSet busy = new BitSet();
    for (int i = 0; i < size; i++) {
      Gate gate = netlist.gate(i);
      int freed = NONE;
      for (int operand : gate.operands()) {
        if (lastRead[operand] == i && registers[operand] != NONE) {
          busy.clear(registers[operand]);
          freed = freed == NONE ? registers[operand] : freed;
        }
      }
      boolean needed = gate.isOperator() || lastRead[i] == size;
      // Working in place keeps a long chain in one variable.
      registers[i] = !needed ? NONE : freed != NONE ? freed : busy.nextClearBit(0);
      if (needed) {
        busy.set(registers[i]);
      }
    }
    count = putOutputsFirst(netlist);
  }

  /** Returns the number of variables. */
  private int putOutputsFirst(Netlist netlist) {
    int[] renamed = new int[1 + Arrays.stream(registers).max().orElseThrow()];
    Arrays.fill(renamed, NONE);
    int next = netlist.outputs().size();
    for (int k = next - 1; k >= 0; k--) {
      renamed[registers[netlist.outputs().get(k)]] = k;
    }
    for (int register = 0; register < renamed.length; register++) {
      renamed[register] = renamed[register] == NONE ? next++ : renamed[register];
    }
    Arrays.setAll(registers, gate -> registers[gate] == NONE ? NONE : renamed[registers[gate]]);
    return next;
  }

  public int of(int gate) {
    return registers[gate];
  }

  public int count() {
    return count;
  }
}
