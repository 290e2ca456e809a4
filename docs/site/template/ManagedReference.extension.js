// Leaves out what every type inherits from .NET, which would fill each page and the search.
exports.preTransform = (model) => {
  model.inheritedMembers = (model.inheritedMembers || []).filter((member) => member.uid.startsWith("Pcg."));
  return model;
};
