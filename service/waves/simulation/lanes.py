"""The innermost loop of the pair sum at a point, with one realization in each lane of a vector.

numba alone cannot hold a vector of running sums in registers, so the loop is given in LLVM's portable vector
types. Each lane adds its terms in the same order on any processor.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from service.waves.simulation.components import LANES


def _product_sum(is_difference: bool) -> Any:
    """`f(out, row, weights, start, count, A, i, j)`, where `out` and `A` have the shape (n, 2, LANES).

    For t below `count` it adds weights[start + t] · A[i − t] · A[j + t] to out[row], or for a difference
    weights[start + t] · A[i + t] · Ā[j + t].
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        out, weights, amplitudes = (
            context.make_array(signature.args[n])(context, builder, arguments[n]) for n in (0, 2, 5)
        )
        row, start, count, i, j = (arguments[n] for n in (1, 3, 4, 6, 7))
        vector = ir.VectorType(ir.FloatType(), LANES)
        fused = cgutils.get_or_insert_function(
            builder.module, ir.FunctionType(vector, [vector] * 3), f"llvm.fmuladd.v{LANES}f32"
        )
        first_lane = ir.Constant(ir.VectorType(ir.IntType(32), LANES), None)

        def parts(array: Any, index: Any) -> list[Any]:
            real = builder.gep(builder.bitcast(array.data, vector.as_pointer()), [builder.add(index, index)])
            return [real, builder.gep(real, [index.type(1)])]

        def load(array: Any, index: Any) -> list[Any]:
            return [builder.load(pointer, align=4) for pointer in parts(array, index)]

        totals = [cgutils.alloca_once_value(builder, value) for value in load(out, row)]
        with cgutils.for_range(builder, count) as loop:
            weight = builder.load(builder.gep(weights.data, [builder.add(start, loop.index)]))
            weight = builder.insert_element(vector(None), weight, ir.IntType(32)(0))
            weight = builder.shuffle_vector(weight, weight, first_lane)
            a, b = load(amplitudes, (builder.add if is_difference else builder.sub)(i, loop.index))
            c, d = load(amplitudes, builder.add(j, loop.index))
            d = builder.fneg(d) if is_difference else d
            real = builder.call(fused, [builder.fneg(b), d, builder.fmul(a, c)])
            imaginary = builder.call(fused, [a, d, builder.fmul(b, c)])
            for total, term in zip(totals, (real, imaginary), strict=True):
                builder.store(builder.call(fused, [weight, term, builder.load(total)]), total)
        for total, pointer in zip(totals, parts(out, row), strict=True):
            builder.store(builder.load(total), pointer, align=4)

    def declare(_context: Any, out: Any, row: Any, weights: Any, start: Any, count: Any, a: Any, i: Any, j: Any) -> Any:
        table, index = types.float32[:, :, ::1], types.intp
        return types.void(table, index, types.float32[::1], index, index, table, index, index), generate

    return intrinsic(declare)


add_sum_terms = _product_sum(is_difference=False)
add_difference_terms = _product_sum(is_difference=True)
