"""What the generator knows of the CPUs that it writes codelets for."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Machine:
    name: str
    registers: int
    spare_registers: int  # for constants and the kernel's own values
    # Then a multiply-add cannot subtract its addend either, and an addend that is needed again costs a move.
    overwrites_addend: bool
    pairs_memory: bool  # one instruction loads or stores two neighbouring vectors
    multiplies_by_lanes: bool

    @property
    def data_registers(self) -> int:
        return self.registers - self.spare_registers


# x86's multiply-add has every sign, and may overwrite any operand. The other targets take its codelets too.
GENERAL = Machine("general", 16, 2, overwrites_addend=False, pairs_memory=False, multiplies_by_lanes=False)
ARM64 = Machine("arm64", 32, 6, overwrites_addend=True, pairs_memory=True, multiplies_by_lanes=True)
MACHINES = (GENERAL, ARM64)
