// The facts about what an OpenCL host hands to its kernels.
import { smallIntegerOf } from '../../semantics/constants.ts';
import { sizeOf } from '../../semantics/layout.ts';
import { classIn } from '../../semantics/opencl/api.ts';
import { kernelArgumentOf, positionOf, type KernelArgument } from '../../semantics/opencl/arguments.ts';
import {
  bufferDataOf,
  contentsOf,
  elementType,
  objectGiven,
  pointedType,
  typeGiven,
  type BufferData,
} from '../../semantics/opencl/host-data.ts';
import { launchedBy, positionsSetOn } from '../../semantics/opencl/launches.ts';
import { kernelsOf } from '../kernels/programs.ts';
import { hasRoomFor, shapeOf, type Run, type Shape } from '../kernels/shapes.ts';
import { anyKernel, type Kernel, type KernelParameter } from '../kernels/signatures.ts';
import { hasPart } from '../../semantics/type-structure.ts';
import type { Type } from '../../semantics/types.ts';
import type { Span } from '../../source/source-file.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Facts, Kind, Value } from './fact.ts';
import { sourceTextOf } from './source-text.ts';

const OWNS_MEMORY = /^(vector|(basic_)?string|list|deque|(unordered_)?(map|set)|(unique|shared)_ptr)$/;

function holdsAddress(type: Type): boolean | undefined {
  return hasPart(type, (part) => {
    if (part.kind === 'unknown') return undefined;
    return part.kind === 'pointer' || OWNS_MEMORY.test(classIn('std', part) ?? '');
  });
}

export const KERNEL_FACTS: Facts<SyntaxNode> = {
  kernelArgument: {
    type: 'kernelArgument',
    doc: 'For a call of `clSetKernelArg` or `cl::Kernel::setArg` or of a wrapper around them, or a template argument of `cl::KernelFunctor`, what it sets; else null.',
    get: kernelArgumentOf,
  },
  kernelLaunch: {
    type: 'kernelLaunch',
    doc: 'For a call of `clEnqueueNDRangeKernel` and its kin, what it launches; else null.',
    get: (node, analysis) => launchedBy(node, analysis) ?? null,
  },
  bufferData: {
    type: 'bufferData',
    doc: 'For a call or construction that makes, writes or reads an OpenCL buffer, the host data; else null.',
    get: (node, analysis) => bufferDataOf(node, analysis) ?? null,
  },
};

const KERNEL_ARGUMENT: Kind<KernelArgument> = {
  doc: 'An argument that an OpenCL host sets. It prints as its value.',
  show: ({ value }) => sourceTextOf(value),
  facts: {
    kernel: {
      type: 'kernel',
      doc: 'The kernel that it is for. If it may be one of several, the parameters that they agree on.',
      get: ({ handle }, analysis) => anyKernel(kernelsOf(handle, analysis) ?? []),
    },
    index: { type: 'int', doc: 'Its position.', get: positionOf },
    form: {
      type: 'text',
      doc: '`bytes` for a size and a pointer, `object` for `setArg(index, object)`, or `shared` for an SVM pointer.',
      get: ({ form }) => form,
    },
    value: { type: 'node', doc: 'The last argument of the call.', get: ({ value }) => value },
    size: {
      type: 'int',
      doc: 'The number of bytes that the call states; null for an SVM pointer.',
      get: (argument, analysis): Value => {
        if (argument.size) return smallIntegerOf(argument.size, analysis);
        return argument.form === 'object' ? sizeOf(typeGiven(argument, analysis), analysis.target) : null;
      },
    },
    object: {
      type: 'node',
      doc: 'The object whose bytes are passed; null if the code names none.',
      get: (argument, analysis) => objectGiven(argument, analysis) ?? null,
    },
    type: { type: 'type', doc: 'The type of what is passed.', get: typeGiven },
    shape: {
      type: 'shape',
      doc: 'The shape of that type.',
      get: (argument, analysis) => shapeOf(typeGiven(argument, analysis), analysis),
    },
    contents: {
      type: 'bufferData[]',
      doc: 'For a buffer, the host data that it is seen to be made from, written from or read into.',
      get: contentsOf,
    },
  },
};

const KERNEL_LAUNCH: Kind<SyntaxNode> = {
  doc: 'The launch of an OpenCL kernel. It prints as the handle.',
  show: sourceTextOf,
  facts: {
    kernels: { type: 'kernel[]', doc: 'The kernels that it may launch.', get: kernelsOf },
    indexesSet: {
      type: 'int[]',
      doc: 'The arguments that are set on its handle anywhere. Unknown unless all uses of the handle are seen.',
      get: positionsSetOn,
    },
  },
};

const BUFFER_DATA: Kind<BufferData> = {
  doc: 'Host data that goes into or comes out of an OpenCL buffer.',
  show: ({ data }) => sourceTextOf(data),
  facts: {
    node: { type: 'node', doc: 'The pointer or iterator.', get: ({ data }) => data },
    isUpload: { type: 'bool', doc: 'Whether it goes to the device.', get: ({ isUpload }) => isUpload },
    offset: {
      type: 'int',
      doc: 'Where in the buffer it starts.',
      get: ({ offset }, analysis) => (offset ? smallIntegerOf(offset, analysis) : 0),
    },
    type: {
      type: 'type',
      doc: 'What it points to, seen through casts and `void *`.',
      get: ({ data }, analysis) => pointedType(data, analysis),
    },
    holdsAddresses: {
      type: 'bool',
      doc: 'Whether that type is or has a pointer, or a standard container that keeps its elements elsewhere.',
      get: ({ data }, analysis) => holdsAddress(pointedType(data, analysis)),
    },
    shape: {
      type: 'shape',
      doc: 'The shape of one element.',
      get: ({ data }, analysis) => shapeOf(elementType(data, analysis), analysis),
    },
  },
};

const KERNEL: Kind<Kernel> = {
  doc: 'The signature of an OpenCL kernel, on the first OpenCL target. It prints as its name.',
  show: ({ name }) => name,
  facts: {
    parameters: { type: 'kernelParameter[]', doc: 'In order.', get: ({ parameters }) => parameters },
    place: { type: 'place', doc: 'Where it is written.', get: ({ span }) => span },
  },
};

const KERNEL_PARAMETER: Kind<KernelParameter> = {
  doc: 'A parameter of a kernel. It prints as its name.',
  show: ({ name }) => name,
  facts: {
    index: { type: 'int', doc: 'Its position.', get: ({ index }) => index },
    kind: {
      type: 'text',
      doc: '`buffer` for a `__global` or `__constant` pointer, `local`, `object` for an image or sampler, or `value`.',
      get: ({ kind }) => kind,
    },
    shape: { type: 'shape', doc: 'Of the value, or of what it points to.', get: ({ shape }) => shape },
    place: { type: 'place', doc: 'Where it is written.', get: ({ span }) => span },
  },
};

const SHAPE: Kind<Shape> = {
  doc: 'A type of the host or of a device, reduced to where its scalars lie. It prints as the type.',
  show: ({ name }) => name,
  facts: {
    kind: {
      type: 'text',
      doc: '`scalar`, `vector` (`cl_float4` too), `array`, `record`, `pointer`, or `handle` for `cl_mem`, its kin and their wrappers.',
      get: ({ kind }) => kind,
    },
    size: { type: 'int', doc: 'In bytes.', get: ({ size }) => size },
    runs: { type: 'run[]', doc: 'Its scalars, in the order declared.', get: ({ runs }) => runs },
    hasRoomFor: {
      type: 'bool',
      parameters: ['run'],
      doc: "Whether it has scalars of that run's size, or plain bytes, where the run starts and ends.",
      get: (shape, _, run: Run) => hasRoomFor(shape, run),
    },
    layout: { type: 'layout', doc: 'Its layout as a table.', get: ({ layout }) => layout },
  },
};

const RUN: Kind<Run> = {
  doc: 'A scalar in a shape, or an array or vector of scalars. It prints as its name.',
  show: ({ name }) => name,
  facts: {
    name: { type: 'text', doc: 'That of its member, dotted if nested; else empty.', get: ({ name }) => name },
    offset: { type: 'int', doc: 'In bytes.', get: ({ offset }) => offset },
    size: { type: 'int', doc: 'The bytes of one scalar.', get: ({ size }) => size },
    count: { type: 'int', doc: 'The number of scalars.', get: ({ count }) => count },
    isFloating: { type: 'bool', doc: 'Whether they are of a floating type.', get: ({ isFloating }) => isFloating },
    isInUnion: { type: 'bool', doc: 'Whether it lies in a union.', get: ({ isInUnion }) => isInUnion },
  },
};

const PLACE: Kind<Span> = {
  doc: 'A place that may lie outside the translation unit, for `related`. It prints as its line.',
  show: ({ startLine }) => String(startLine),
  facts: { line: { type: 'int', doc: 'Its first line.', get: ({ startLine }) => startLine } },
};

export const KERNEL_KINDS: Record<string, Kind<never>> = {
  kernelArgument: KERNEL_ARGUMENT,
  kernelLaunch: KERNEL_LAUNCH,
  bufferData: BUFFER_DATA,
  kernel: KERNEL,
  kernelParameter: KERNEL_PARAMETER,
  shape: SHAPE,
  run: RUN,
  place: PLACE,
};
