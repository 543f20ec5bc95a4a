"""Fits one classifier to the samples that the trainer drew: fit.py softmax|means PATH.

It reads PATH.features and PATH.samples, and writes PATH.weights as Network.cs and Prototypes.cs read it.
"""
import os
import struct
import sys
from collections.abc import Iterator
from pathlib import Path

# With one thread the sums are always taken in the same order, so one kind of processor always gives the same model.
os.environ['OPENBLAS_NUM_THREADS'] = os.environ['OMP_NUM_THREADS'] = '1'

import numpy as np  # noqa: E402
import torch  # noqa: E402
from torch import Tensor, nn  # noqa: E402
from torch.nn import functional  # noqa: E402

PROJECTED = 320
HIDDEN = 512
DIMENSIONS = 160
CHUNK = 8192


class Samples:
    """The drawings, sorted by class."""

    def __init__(self, path: str) -> None:
        pairs = torch.from_numpy(np.fromfile(f'{path}.samples', np.int32).reshape(-1, 2)).long()
        self.classes, self.families = pairs[:, 0], pairs[:, 1]
        self.features = torch.from_numpy(np.fromfile(f'{path}.features', np.float16).reshape(len(pairs), -1))
        self.counts = torch.bincount(self.classes)
        self.starts = self.counts.cumsum(0) - self.counts

    def sum_by_class(self, chunks: Iterator[Tensor], width: int) -> Tensor:
        sums = torch.zeros(len(self.counts), width)
        for values, classes in zip(chunks, self.classes.split(CHUNK)):
            sums.index_add_(0, classes, values)
        return sums


class Network(nn.Module):
    """All but the projection. It starts as the projection's first dimensions, and learns what to add."""

    def __init__(self, noise: float) -> None:
        super().__init__()
        self.noise = noise
        self.hidden = nn.Linear(PROJECTED, HIDDEN)
        self.output = nn.Linear(PROJECTED + HIDDEN, DIMENSIONS)
        self.output.weight.data = torch.eye(DIMENSIONS, PROJECTED + HIDDEN) * 0.5

    def forward(self, projected: Tensor) -> Tensor:
        if self.training:
            # This keeps it from learning the drawings by heart. A few rows of noise do for a whole batch.
            projected = projected + self.noise * torch.randn(64, PROJECTED).repeat(len(projected) // 64, 1)
        return functional.normalize(self.output(torch.cat([projected, self.hidden(projected).relu()], 1)))


def quantize(weights: Tensor) -> tuple[Tensor, Tensor]:
    """Signed bytes, and the scale of each row."""
    scales = weights.abs().amax(1, keepdim=True) / 127
    return (weights / scales).round(), scales


def fit_projection(samples: Samples) -> tuple[Tensor, Tensor]:
    """Linear discriminant analysis: the weights and biases that best part the classes, given how each varies."""
    width = samples.features.shape[1]
    means = samples.sum_by_class((chunk.float() for chunk in samples.features.split(CHUNK)), width)
    means /= samples.counts[:, None]
    within = torch.zeros(width, width)
    for features, classes in zip(samples.features.split(CHUNK), samples.classes.split(CHUNK)):
        deviations = features.float() - means[classes]
        within += deviations.T @ deviations / len(samples.classes)
    within += 0.1 * within.diagonal().mean() * torch.eye(width)
    whitening = torch.linalg.inv(torch.linalg.cholesky(within.double())).float()
    centre = means.mean(0)
    spread = (means - centre) @ whitening.T
    axes = torch.linalg.eigh((spread.T @ spread).double()).eigenvectors.flip(1)[:, :PROJECTED].float()
    levels, scales = quantize(axes.T @ whitening)
    return levels * scales, -(levels * scales) @ centre


def embed(network: Network, projected: Tensor) -> Iterator[Tensor]:
    network.eval()
    return (network(chunk).detach() for chunk in projected.split(CHUNK))


def optimize(parameters: list[nn.Parameter], steps: int, rate: float, losses: Iterator[Tensor]) -> None:
    optimizer = torch.optim.AdamW(parameters, rate, betas=(0.9, 0.99), weight_decay=0.05)
    recent = 0.0
    for step, loss in zip(range(steps), losses):
        optimizer.param_groups[0]['lr'] = rate * min((step + 1) / 50, 1 - step / steps)
        optimizer.zero_grad(set_to_none=True)
        loss.backward()
        optimizer.step()
        recent += (loss.item() - recent) / min(step + 1, 50)
        if (step + 1) % (steps // 5) == 0:
            print(f'  {Path(sys.argv[2]).name}, step {step + 1} of {steps}: loss {recent:.3f}', flush=True)


def fit_softmax(samples: Samples, projected: Tensor) -> tuple[Network, Tensor]:
    """For a few thousand classes with many shapes each: the prototypes are learned with the network."""
    epochs, batch, sharpness = 7, 512, 24
    network = Network(noise=0.3)
    prototypes = nn.Parameter(functional.normalize(samples.sum_by_class(embed(network, projected), DIMENSIONS)))
    # With the classes' shares added here, the cosines learn none of them, and any priors can be added later.
    shares = samples.counts.log()

    def losses() -> Iterator[Tensor]:
        network.train()
        while True:
            for chosen in torch.randperm(len(projected)).split(batch)[:-1]:
                logits = functional.linear(
                    sharpness * network(projected[chosen]), functional.normalize(prototypes), shares)
                yield functional.cross_entropy(logits, samples.classes[chosen])

    optimize([*network.parameters(), prototypes], epochs * len(projected) // batch, 3e-3, losses())
    return network, prototypes.detach()


def fit_means(samples: Samples, projected: Tensor) -> tuple[Network, Tensor]:
    """For very many classes with few drawings: a prototype is the mean of its drawings.

    A batch is some knots of classes that look alike. Each drawing must find its class among them, by the mean of what
    other font families drew, since a disc's font is always another family.
    """
    steps, knots, knot, drawings, sharpness = 5000, 8, 16, 8, 30
    network = Network(noise=0.15)
    first = functional.normalize(samples.sum_by_class(embed(network, projected), DIMENSIONS))
    # Kanji with many drawings are the common ones, and the only ones that were drawn dot by dot.
    interest = samples.counts.float() ** 2
    answers = torch.arange(knots * knot).repeat_interleave(drawings)

    def losses() -> Iterator[Tensor]:
        network.train()
        for seeds in torch.multinomial(interest, steps * knots, replacement=True).split(25 * knots):
            likeness = first[seeds] @ first.T + 0.04 * interest.log()
            for classes in likeness.topk(knot).indices.reshape(-1, knots * knot):
                counts = samples.counts[classes, None]
                places = (torch.arange(drawings) + torch.rand(len(classes), drawings)) / drawings * counts
                chosen = samples.starts[classes, None] + torch.minimum(places.long(), counts - 1)
                yield knot_loss(network(projected[chosen.flatten()]), classes, chosen)

    def knot_loss(directions: Tensor, classes: Tensor, chosen: Tensor) -> Tensor:
        grouped = directions.reshape(len(classes), drawings, DIMENSIONS)
        families = samples.families[chosen]
        is_other_family = families[:, :, None] != families[:, None, :]
        others = (is_other_family + 0.02) * (1 - torch.eye(drawings))
        own = (grouped * functional.normalize(others @ grouped, dim=2)).sum(2).reshape(-1, 1)
        cosines = directions @ functional.normalize(grouped.sum(1)).T
        # Knots may overlap, and a class is no rival of itself.
        cosines = cosines.masked_fill(classes[answers, None] == classes, -1).scatter(1, answers[:, None], own)
        return functional.cross_entropy(sharpness * cosines, answers)

    optimize(list(network.parameters()), steps, 2e-3, losses())
    return network, samples.sum_by_class(embed(network, projected), DIMENSIONS)


def pack_layer(weights: Tensor, biases: Tensor) -> bytes:
    levels, scales = quantize(weights)
    rows = (struct.pack('<ff', bias, scale) + row.to(torch.int8).numpy().tobytes()
            for bias, scale, row in zip(biases.tolist(), scales.flatten().tolist(), levels))
    return struct.pack('<ii', weights.shape[1], len(weights)) + b''.join(rows)


def pack_prototypes(prototypes: Tensor) -> bytes:
    # This step loses least of a normal distribution in 16 levels.
    step = 0.335 / DIMENSIONS ** 0.5
    levels = (functional.normalize(prototypes) / step + 7.5).round().clamp(0, 15).to(torch.uint8)
    return struct.pack('<i', len(levels)) + bytes((levels[:, 0::2] + 16 * levels[:, 1::2]).numpy())


def main(method: str, path: str) -> None:
    torch.manual_seed(1)
    torch.set_flush_denormal(True)
    samples = Samples(path)
    weights, biases = fit_projection(samples)
    projected = torch.cat([chunk.float() @ weights.T + biases for chunk in samples.features.split(CHUNK)])
    network, prototypes = {'softmax': fit_softmax, 'means': fit_means}[method](samples, projected)
    # A random turn changes no cosine, but evens the dimensions out, so that each sign and each level says as much.
    turn = torch.linalg.qr(torch.randn(DIMENSIONS, DIMENSIONS)).Q
    Path(f'{path}.weights').write_bytes(
        pack_layer(weights, biases)
        + pack_layer(network.hidden.weight.data, network.hidden.bias.data)
        + pack_layer(turn @ network.output.weight.data, turn @ network.output.bias.data)
        + pack_prototypes(prototypes @ turn.T))


if __name__ == '__main__':
    main(*sys.argv[1:])
